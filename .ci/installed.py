"""Run from outside the checkout: the installed wheel must hold the bank, the templates and the web app."""

import subprocess
from urllib.request import ProxyHandler, build_opener

COMMANDS = (
    *(f"solve workbook/6.C1 -o solution.{ending}" for ending in ("txt", "json", "md", "html", "tex", "pdf")),
    "methods workbook/6.C1",
    "check test/16 20mm",
    "bank list",
    "generate portal-collapse",
    "practice -n 1",
    "mock gate --questions 2",
    "progress",
    "worksheet -n 1 -f moodle",
)

for command in COMMANDS:
    subprocess.run(["tutor", *command.split()], input=b"quit\n", stdout=subprocess.DEVNULL, check=True)

with subprocess.Popen(["tutor", "serve", "--port", "0", "--no-browser"], stdout=subprocess.PIPE, text=True) as server:
    try:
        address = next(word for word in server.stdout.readline().split() if word.startswith("http://"))
        for path in ("", "static/solve.js", "solution.css", "maths.woff2", "gallery/0.svg", "api/bank"):
            assert build_opener(ProxyHandler({})).open(address + path).read(), path
    finally:
        server.terminate()
print("The installed wheel works.")
