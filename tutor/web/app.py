"""The Flask application."""

from flask import Flask, Response, g, jsonify
from werkzeug.exceptions import HTTPException

from tutor.errors import ProblemError, SelfCheckError
from tutor.faults import explain_fault
from tutor.resources import data_folder
from tutor.web import mock_routes, pages, solving_routes, study_routes, teacher_routes
from tutor.web.guarding import guard, is_loopback
from tutor.web.workers import Fault, Workers


def create_app(workers: Workers, host: str = "127.0.0.1") -> Flask:
    folder = data_folder("templates") / "web"
    app = Flask(__name__, template_folder=folder, static_folder=folder / "static", static_url_path="/static")
    app.config["CLASSROOM"] = not is_loopback(host)
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.jinja_env.policies["json.dumps_kwargs"] = {"sort_keys": False}
    app.extensions["workers"] = workers
    guard(app, host)
    for module in (pages, solving_routes, study_routes, mock_routes, teacher_routes):
        app.register_blueprint(module.routes)

    @app.errorhandler(ProblemError)
    def unusable(error: ProblemError) -> Response:
        # A student's typing mistake is an ordinary reply, not a failed request for the browser to log.
        return jsonify(error=str(error))

    @app.errorhandler(SelfCheckError)
    @app.errorhandler(Fault)
    def fault(error: Exception) -> tuple[Response, int]:
        return jsonify(error=str(error)), 500

    @app.errorhandler(Exception)
    def unexpected(error: Exception) -> tuple[Response, int]:
        return jsonify(error=explain_fault(error)), 500

    @app.errorhandler(HTTPException)
    def refused(error: HTTPException) -> tuple[Response, int]:
        return jsonify(error=error.description), error.code or 500

    @app.after_request
    def pass_on_notice(response: Response) -> Response:
        if "progress" in g and g.progress.notice:
            response.headers["X-Tutor-Notice"] = (
                "Your progress file was damaged. All that could be read is still here, and the old file has been kept."
            )
        return response

    return app
