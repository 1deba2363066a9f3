"""`python -m tutor`, for where the `tutor` command is not on the path."""

from tutor.cli.main import run

if __name__ == "__main__":
    run()
