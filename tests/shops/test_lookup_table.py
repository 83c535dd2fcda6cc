from hypothesis import given
from hypothesis import strategies as st

from emptor.shops.lookup_table import LookupTable

TEXT = st.text("abé%_𝔞", max_size=4)


@given(st.sets(st.tuples(TEXT, TEXT), max_size=20), TEXT)
def test_a_table_finds_what_a_search_through_all_pairs_would(pairs, key):
    table = LookupTable.from_bytes(LookupTable.of(pairs).to_bytes())
    assert table.starting(key) == sorted(pair for pair in pairs if pair[0].startswith(key))
    assert table.get(key) == sorted(value for other, value in pairs if other == key)


def test_a_table_is_read_from_a_file_of_any_name(tmp_path):
    path = tmp_path / "50% of #1.sqlite"
    path.write_bytes(LookupTable.of([("a", "b")]).to_bytes())
    assert LookupTable.from_file(path).get("a") == ["b"]
