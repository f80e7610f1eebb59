"""Reading text as it was saved, and writing it whole or not at all."""

import os
import stat

import pytest

from tests.support.refusals import refusal
from TolChartWB.base.errors import InputError
from TolChartWB.formats.atomic import replacing, write_atomically
from TolChartWB.formats.errors import (
    ForeignFileError,
)
from TolChartWB.formats.text import decode, read_text

TEXT = '{\n"Größe": "Ø20 ±10 µm"}'
UNICODE = ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX modes, links and pipes")


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", UNICODE)
def test_unicode(encoding, mark, end):
    assert decode((mark + TEXT.replace("\n", end)).encode(encoding)) == TEXT


@posix
def test_windows_code_page():
    assert decode(TEXT.encode("cp1252")) == TEXT


@posix
@pytest.mark.parametrize(
    "data",
    ["Втулка".encode("cp1251"), "导柱".encode("gbk"), "±0.1".encode("cp949"), b"\xeb \xc2\xb10.1"],
)
def test_another_code_page_is_not_guessed(data):
    with pytest.raises(ForeignFileError, match="UTF-8"):
        decode(data)


def test_unreadable(tmp_path):
    path = tmp_path / "a.json"
    with pytest.raises(InputError, match=r"a\.json"):
        read_text(path)
    with pytest.raises(ForeignFileError, match=tmp_path.name):
        read_text(tmp_path)
    for data in (b"PK\x03\x04\x00\x00", TEXT.encode("utf-16")[:-1]):
        path.write_bytes(data)
        with pytest.raises(ForeignFileError, match=r"a\.json"):
            read_text(path)


def test_size_limit(tmp_path):
    path = tmp_path / "a"
    path.write_bytes(b"12345")
    assert read_text(path, limit=5) == "12345"
    assert refusal(read_text, path, limit=4).limit == 4


def test_the_old_file_stays_until_the_new_one_is_whole(tmp_path):
    path = tmp_path / "sheet.pdf"
    write_atomically(path, "±")
    with replacing(path) as temporary:
        assert (temporary.parent, temporary.suffix) == (tmp_path.resolve(), ".pdf")
        temporary.write_bytes(b"new")
        assert path.read_bytes() == "±".encode()
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (b"new", [path])


@pytest.mark.parametrize(
    ("fault", "seen"), [(OSError(28, "No space left"), InputError), (KeyError(), KeyError)]
)
def test_a_failed_write_leaves_no_trace(tmp_path, fault, seen):
    def write():
        with replacing(path) as temporary:
            temporary.write_bytes(b"half")
            raise fault

    path = tmp_path / "a"
    path.write_bytes(b"old")
    with pytest.raises(seen):
        write()
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (b"old", [path])


def test_unwritable(tmp_path):
    def write_nothing(path):
        with replacing(path):
            pass

    missing, path = tmp_path / "missing" / "a.json", tmp_path / "a"
    errors = {
        missing: refusal(write_atomically, missing, ""),
        tmp_path: refusal(write_atomically, tmp_path, ""),
        path: refusal(write_nothing, path),
    }
    assert len({str(error).split(str(place))[1] for place, error in errors.items()}) == 3
    assert not list(tmp_path.iterdir())


@posix
def test_modes_links_and_pipes(tmp_path):
    plain, path, link, pipe = (tmp_path / name for name in ("plain", "a", "link", "pipe"))
    plain.write_bytes(b"")
    write_atomically(path, b"")
    assert path.stat().st_mode == plain.stat().st_mode
    path.chmod(0o640)
    link.symlink_to(path)
    write_atomically(link, b"new")
    assert link.is_symlink() and path.read_bytes() == b"new"
    assert stat.S_IMODE(path.stat().st_mode) == 0o640
    os.mkfifo(pipe)
    with pytest.raises(InputError, match="pipe:"):
        write_atomically(pipe, b"")
