"""The study file of an assembly's variation in three dimensions."""

from dataclasses import replace

from TolChartWB.assembly.model.study import VariationStudy
from TolChartWB.formats.fields import Record
from TolChartWB.formats.studies import assembly as assembly_file
from TolChartWB.formats.studies.study_format import StudyFormat

KEYS = (*assembly_file.KEYS, "samples", "seed", "allowed")


def read_variation(record: Record, name: str) -> VariationStudy:
    assembly = assembly_file.read_assembly(record, name)
    return VariationStudy(
        name=name,
        assembly=replace(assembly, notes=()),
        samples=record.get("samples", VariationStudy.samples).at_least(1),
        seed=record.get("seed", VariationStudy.seed).at_least(0),
        allowed=record.get("allowed", VariationStudy.allowed).fraction(),
        units=record.units,
        notes=assembly.notes,
    )


def variation_to_dict(study: VariationStudy) -> dict[str, object]:
    notes = tuple(dict.fromkeys((*study.notes, *study.assembly.notes)))
    assembly = replace(study.assembly, units=study.units, notes=notes)
    settings = {"samples": study.samples, "seed": study.seed, "allowed": study.allowed}
    return {**settings, **assembly_file.assembly_to_dict(assembly)}


FORMAT = StudyFormat[VariationStudy](
    KEYS, read_variation, lambda study, _: variation_to_dict(study)
)
