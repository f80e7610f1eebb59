"""A picture of the model with its legend, as a figure of a report."""

from TolChartWB.base.translation import tr
from TolChartWB.reports.graphics.drawing import BODY_TEXT, Drawing, baseline
from TolChartWB.reports.graphics.model_picture import ModelPicture
from TolChartWB.reports.graphics.wrapping import elide, in_font
from TolChartWB.reports.model import Figure

_PAPER_SIZE, _KEY_HEIGHT = (150.0, 85.0), 4.6


def picture_figure(picture: ModelPicture) -> Figure:
    def draw(width: float, height: float) -> list[Drawing]:
        legend = _KEY_HEIGHT * len(picture.keys)
        room = min(width, _PAPER_SIZE[0]), min(height - legend, _PAPER_SIZE[1])
        scale = min(room[0] / picture.width, room[1] / picture.height)
        wide, tall = picture.width * scale, picture.height * scale
        drawing = Drawing(width, tall + legend)
        drawing.image((width - wide) / 2, 0.0, wide, tall, picture.png)
        for index, (text, colour, _) in enumerate(picture.keys):
            middle = tall + (index + 0.6) * _KEY_HEIGHT
            drawing.rect(0.2, middle - 1.5, 3.0, 3.0, fill=colour)
            drawing.text(5.0, baseline(middle), elide(text, width - 5.0, in_font(BODY_TEXT)))
        return [drawing]

    return Figure("model", tr("Model"), draw)
