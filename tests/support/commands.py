from click.testing import CliRunner

from tutor.cli.main import main


def run(*arguments, stdin=None):
    return CliRunner().invoke(main, [str(argument) for argument in arguments], input=stdin)
