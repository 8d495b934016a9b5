import pytest

from examsmith.errors import InputError
from examsmith.problem_templates.bundle import Bundle

TEXT = "title: Vize\nseed: güz dönemi ÜRGÜP’ün\n"


@pytest.mark.parametrize("stray", [b"\x92", b"\xfd", b"\xc3"])
def test_one_stray_byte_is_refused_with_its_line(tmp_path, stray):
    (tmp_path / "exam.yaml").write_bytes(TEXT.encode() + b"# " + stray + b"\n")
    with pytest.raises(InputError, match=r"line 3.*damaged character"):
        Bundle(tmp_path).yaml("exam.yaml")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1254"])
def test_a_whole_file_in_another_encoding_keeps_its_seed(tmp_path, encoding):
    (tmp_path / "exam.yaml").write_bytes(TEXT.encode(encoding))
    assert Bundle(tmp_path).yaml("exam.yaml").mapping()["seed"].text() == "güz dönemi ÜRGÜP’ün"


def test_an_issued_file_keeps_the_seed_that_it_was_issued_with():
    stored = Bundle(None, {"exam.yaml": "seed: güz".encode() + b" # \x92\n"})
    assert stored.yaml("exam.yaml").mapping()["seed"].text() == "gÃ¼z"
