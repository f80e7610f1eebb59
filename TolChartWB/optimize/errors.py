"""Why a program has no optimum."""

from TolChartWB.base.errors import TolChartError
from TolChartWB.base.translation import tr


class NoOptimumError(TolChartError):
    """No optimum was found, for the reason given."""

    def __init__(self, reason: str) -> None:
        super().__init__(tr("The optimisation has no answer: {reason}.", reason=reason))


class InfeasibleError(NoOptimumError):
    """No point meets every row."""

    def __init__(self) -> None:
        super().__init__(tr("its bounds contradict each other"))


class UnboundedError(NoOptimumError):
    """The objective improves without end."""

    def __init__(self) -> None:
        super().__init__(tr("it is unbounded"))
