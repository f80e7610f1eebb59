"""FreeCAD document objects, and the studies that they describe.

What is remembered here is right only while documents are watched, so importing this starts that.
"""

from TolChartWB.document import observer

observer.start()
