"""`tutor ask`."""

import json

import tutor
from tests.support.commands import run

QUESTION = "Q.2 A propped cantilever of span 8 m carries 10 kN/m throughout. Find the prop reaction. (5 marks)"


def test_the_reading_comes_before_the_solution():
    result = run("ask", QUESTION, "--detail", "brief")
    reading, _, solution = result.stdout.partition("A propped cantilever AB")
    assert "10 kN/m throughout" in reading and "UDL of 10 kN/m" in reading
    assert "V_B = 30 kN" in solution  # 3wL/8


def test_json_stands_alone_on_standard_output():
    result = run("ask", "-", "--format", "json", "--method", "kani", stdin=QUESTION)
    solution = json.loads(result.stdout)
    assert (solution["method"], solution["answers"]["V_B"]["value"]) == ("kani", 30)
    assert "How the question was read" in result.stderr


def test_the_problem_file_is_printed_instead():
    result = run("ask", QUESTION, "--problem")
    assert tutor.solve(tutor.loads(result.stdout)).answers == {"V_B": 30}


def test_a_refusal_quotes_the_text_with_no_control_characters():
    result = run("ask", QUESTION.replace("propped", "\x1b[2J haunched propped"))
    assert result.exit_code == 2
    assert "haunched" in result.stderr and "\x1b" not in result.output
