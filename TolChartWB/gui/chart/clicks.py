"""A chart's page on which two clicked faces make one thing."""

from abc import ABC, abstractmethod

from TolChartWB.document.chart import stations
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.gui.panels.study import Page, StudyPanel
from TolChartWB.gui.widgets import basic as widgets


class TwoClicks(Page, ABC):
    """Clicking the first face again gives up."""

    def __init__(self, panel: StudyPanel, title: str) -> None:
        super().__init__(panel, title)
        self.first = ""
        self.prompt = widgets.label(name=f"{type(self).__name__} prompt")

    @abstractmethod
    def prompts(self) -> tuple[str, str]:
        """Return what to ask for first, and then with `self.first` in hand."""

    @abstractmethod
    def join(self, first: str, second: str) -> None:
        """Make the thing from two letters."""

    def left(self) -> None:
        self.first = ""
        self.show_prompt()

    def show_prompt(self) -> None:
        widgets.show_text(self.prompt, self.prompts()[bool(self.first)], "critical")

    def picked(self, face: Selected) -> None:
        self.panel.picker.clear_soon()
        letter = stations.add_station(self.obj, face)
        first, self.first = self.first, "" if self.first else letter
        self.show_prompt()
        if first and first != letter:
            self.join(first, letter)
