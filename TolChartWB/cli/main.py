"""Parse the command line, run a verb, and turn its answer into output and an exit status."""

import argparse
import json
from collections.abc import Sequence
from typing import NoReturn

from TolChartWB import __version__
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.cli import check, console, form, mates, pmi
from TolChartWB.cli.failures import describe
from TolChartWB.cli.install import verb as install

PASSED, NOT_PASSED, BAD_INPUT, INTERRUPTED = 0, 1, 2, 130

VERBS = {"check": check, "mates": mates, "form": form, "pmi": pmi, "install": install}
"""Each has `summary()`, `add_arguments(parser)` and `run(arguments) -> Answer`."""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(tr('{error}. See "{program} --help".', error=message, program=self.prog))


def build_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="tolchart",
        description=tr("Tolerance analysis of study files and FreeCAD models."),
        epilog=tr("Exit status: 0 all passed, 1 something failed or is undecided, 2 bad input."),
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"tolchart {__version__}")
    verbs = parser.add_subparsers(required=True, metavar="{" + ",".join(VERBS) + "}")
    for name, verb in VERBS.items():
        summary = verb.summary()
        options = verbs.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        verb.add_arguments(options)
        options.add_argument("--json", action="store_true", help=tr("print one JSON object"))
        options.set_defaults(run=verb.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    console.prepare()
    try:
        arguments = build_parser().parse_args(argv)
        answer = arguments.run(arguments)
        if arguments.json:
            console.say(json.dumps(answer.data, indent=2, allow_nan=False))
        else:
            console.say(answer.text)
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception as error:
        console.complain(describe(error))
        return BAD_INPUT
    return PASSED if answer.passed else NOT_PASSED
