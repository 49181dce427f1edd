"""Opens a project in QGIS, draws it as it opens, and describes it as JSON.

Usage: render_qgis.py PROJECT PICTURE DESCRIPTION [LAT,LON ...]
"""

import json
import os
import sys

os.environ["QT_QPA_PLATFORM"] = "offscreen"

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QSize

project_file, picture_file, description_file, *places = sys.argv[1:]
application = QgsApplication([], False, os.path.dirname(picture_file))
application.initQgis()
project = QgsProject.instance()
assert project.read(project_file), project.error()


def draw(layers):
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(project.crs())
    settings.setOutputSize(QSize(1000, 800))
    settings.setExtent(project.viewSettings().defaultViewExtent())
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    assert not job.errors(), [error.message for error in job.errors()]
    return job


def describe(layer):
    facts = {"name": layer.name(), "valid": layer.isValid(), "crs": layer.crs().authid()}
    if layer.isSpatial():
        facts["draws"] = draw([layer]).renderedImage() != blank
    if isinstance(layer, QgsRasterLayer):
        facts["legend"] = [label for label, _ in layer.legendSymbologyItems()]
    else:
        facts["features"] = layer.featureCount()
    return facts


def color_at(job, place):
    lat, lon = map(float, place.split(","))
    to_map = QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:4326"), project.crs(), project)
    pixel = job.mapSettings().mapToPixel().transform(to_map.transform(QgsPointXY(lon, lat)))
    return job.renderedImage().pixelColor(int(pixel.x()), int(pixel.y())).getRgb()[:3]


blank = draw([]).renderedImage()
opening = draw(project.layerTreeRoot().checkedLayers())
opening.renderedImage().save(picture_file)
labels = opening.takeLabelingResults()
description = {
    "title": project.title(),
    "banner": project.readEntry("TitleLabel", "/Label")[0],
    "crs": project.crs().authid(),
    "labels": [label.labelText for label in labels.labelsWithinRect(opening.mapSettings().visibleExtent())],
    "colors": [color_at(opening, place) for place in places],
    "layers": {layer.id(): describe(layer) for layer in project.mapLayers().values()},
}
with open(description_file, "w", encoding="utf-8") as out:
    json.dump(description, out)
# QGIS can crash while Python tears its objects down.
os._exit(0)
