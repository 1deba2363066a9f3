"""The command `serve`."""

from contextlib import suppress

import click


@click.command()
@click.option("--port", type=click.IntRange(0, 65535), default=8750, show_default=True)
@click.option(
    "--host",
    default="127.0.0.1",
    show_default=True,
    help="0.0.0.0 lets a class or a phone on your network in. Each browser then has its own progress.",
)
@click.option("--browser/--no-browser", default=True, help="Open the app in a browser.")
def serve(port: int, host: str, browser: bool) -> None:
    """Start the web app. It needs no internet connection."""
    import socket  # Like the server, these would slow the start of every other command.
    import webbrowser

    from tutor.web.server import serving

    with serving(host, port) as server, suppress(KeyboardInterrupt):
        everywhere = host in ("0.0.0.0", "::")
        name = f"[{host}]" if ":" in host else host
        if everywhere:
            name = "localhost"
        address = f"http://{name}:{server.effective_port}/"
        click.echo(f"The tutor is at {address}  Press Ctrl-C to stop it.")
        if everywhere:
            click.echo(f"Others on your network can use this computer's IP address, or {socket.gethostname()}.local.")
        if browser:
            webbrowser.open(address)
        server.run()
