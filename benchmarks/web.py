"""The web app over loopback: one student, then a class."""

import json
import os
import re
import time
from concurrent.futures import ThreadPoolExecutor
from http.cookiejar import CookieJar
from pathlib import Path
from statistics import median
from typing import Any
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

from benchmarks.problems import THREE_SPANS
from tutor.web.server import in_background

_CLASS = 30


class Student:
    def __init__(self, address: str) -> None:
        self.address, self.opener = address, build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))
        self.token = re.findall(r'name="tutor-token" content="(\w+)"', self.opener.open(address).read().decode())[0]

    def post(self, route: str, **body: Any) -> tuple[float, Any]:
        """Seconds, and the reply. Any error is raised."""
        request = Request(f"{self.address}/api/{route}", json.dumps(body).encode(), {"X-Tutor-Token": self.token})
        start = time.perf_counter()
        reply = json.load(self.opener.open(request))
        assert not (reply.get("error") or reply.get("errors")), reply
        return time.perf_counter() - start, reply

    def solve(self, load: int) -> tuple[float, float]:
        """Each call has its own load, so that no reply is remembered from another."""
        data = THREE_SPANS | {"loads": [*THREE_SPANS["loads"], {"udl": load, "member": "AB"}]}
        preview, reply = self.post("preview", data=data)
        return preview, self.post("solution", text=reply["text"])[0]

    def lesson(self, load: int) -> float:
        times = [*self.solve(load), self.post("question", id="workbook/6.C1")[0]]
        return max(*times, self.post("answer", id="workbook/6.C1", answers=[str(load)])[0])


def web_app(folder: Path) -> None:
    os.environ["TUTOR_HOME"] = str(folder)
    with in_background() as address:
        alone = Student(address)
        previews, solutions = zip(*map(alone.solve, range(1, 16)), strict=True)
        print(f"Preview {median(previews) * 1000:.0f} ms, solution with figures {median(solutions) * 1000:.0f} ms")
        with ThreadPoolExecutor(_CLASS) as pool:
            waits = list(pool.map(lambda load: Student(address).lesson(load), range(20, 20 + _CLASS)))
        print(f"{_CLASS} students at once: no errors, longest wait {max(waits):.1f} s")
