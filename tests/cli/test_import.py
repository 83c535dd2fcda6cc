import pytest

from emptor.cli import import_
from emptor.store import purchases
from tests.imports.samples import AMAZON_OLDER, STATEMENT, SUGGESTED, without_a_locale, zipped

AMBIGUOUS = "Date,Payee,Amount,Tip\n02/03/2024,Quillby Stationers,-4.00,-1.00\n"


@pytest.fixture
def bring(run, tmp_path, files_opened_here):
    def bring(content, *flags, **options):
        path = tmp_path / "history.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return run("import", path, *flags, **options)

    return bring


@pytest.fixture
def terminal(monkeypatch):
    monkeypatch.setattr(import_, "at_a_terminal", lambda: True)


def stored(home):
    return sorted((purchase.shop, str(purchase.amount), purchase.outcome) for purchase in purchases.find(home))


def test_amazons_zip_imports_and_one_flag_marks_it_good(bring, home):
    data = zipped({"Retail.OrderHistory.1.csv": AMAZON_OLDER})
    output = bring(data).output
    assert "imported 3 purchases" in output
    assert "cancelled: 1 (line 6)" in output
    assert "Marked 3 purchases good" in bring(data, "--good").output
    assert stored(home) == [
        ("amazon.com", "32.40", "good"),
        ("amazon.com", "35.10", "good"),
        ("amazon.de", "1190.00", "good"),
    ]


def test_a_script_is_told_what_was_left_out_and_which_flag_settles_it(bring, home):
    first = bring(STATEMENT)
    assert first.exit_code == 0
    assert "Columns: date = 1 (Date), payee = 2 (Description), amount = 3 (Amount)" in first.output
    assert "Quillby Stationers (2 payments, lines 6, 7)" in first.output
    assert '--payee "NAME=ADDRESS"' in first.output
    second = bring(STATEMENT, "--payee", "quillby stationers=https://www.quillby.example/", "--currency", "gbp")
    assert "imported 2 purchases" in second.output
    assert [purchase.currency for purchase in purchases.find(home, purchases.Filter(shops=["quillby.example"]))] == [
        "GBP"
    ] * 2


def test_a_script_settles_duplicates_with_a_flag(bring, home):
    bring("Date,Shop,Amount\n2024-07-06,amazon.com,32.40\n")
    assert "looks like amazon.com, 2024-07-06, 32.40, from a statement" in bring(AMAZON_OLDER).output
    assert len(stored(home)) == 3
    bring(AMAZON_OLDER, "--duplicates", "add")
    assert len(stored(home)) == 4


@pytest.mark.parametrize(
    ("content", "flags", "advice"),
    [
        (AMBIGUOUS, [], "--date-order mdy    Month first: 02/03/2024 is 3 February 2024"),
        (STATEMENT + "20/03/2024,a.com,oops\n", [], "Line 10: 'oops' is not an amount.\nNothing was imported"),
        ("2024-03-15,a.com,1.50,2.50\n", [], "--column amount=4"),
        (STATEMENT, ["--payee", "Nobody=a.com"], "the file has no payee 'Nobody'"),
        (STATEMENT, ["--payee", "Quillby Stationers=not an address"], "cannot be a shop"),
        (STATEMENT, ["--column", "colour=2"], "It can be: date, payee"),
        (STATEMENT, ["--currency", "euros"], "not a currency code"),
        (STATEMENT, ["--payee", "Quillby"], "NAME=ADDRESS"),
    ],
    ids=lambda value: "" if isinstance(value, list) else value[:12],
)
def test_a_refusal_names_its_cause_and_changes_nothing(bring, home, content, flags, advice):
    result = bring(content, *flags)
    assert result.exit_code != 0
    assert advice in result.output
    assert stored(home) == []


def test_a_dry_run_changes_nothing(bring, home):
    assert "teahouse.com, 2024-03-15, 12.50" in bring(STATEMENT, "--dry-run").output
    assert stored(home) == []


def test_a_file_without_purchases_says_why(bring):
    output = bring("Date,Payee,Debit,Credit\n2024-03-15,Salary,,5.00\n").output
    assert "no purchases in this file" in output
    assert "money received: 1 (line 2)" in output


def test_standard_input_is_a_file_too(run, home):
    assert run("import", "-", input=AMAZON_OLDER).exit_code == 0
    assert len(stored(home)) == 3


@pytest.mark.usefixtures("terminal")
def test_at_a_terminal_everything_open_is_asked(bring, home):
    tip_as_amount = ["n", "", "", "4", *[""] * 5, "y"]
    answers = [*tip_as_amount, "2", "not an address", "quillby.example", "y"]
    assert bring(AMBIGUOUS, input="\n".join(answers) + "\n").exit_code == 0
    assert stored(home) == [("quillby.example", "1.00", "good")]
    assert purchases.find(home)[0].at == 1706961600  # 3 February


@pytest.mark.usefixtures("terminal")
def test_at_a_terminal_a_duplicate_is_offered_and_breaking_off_changes_nothing(bring, home):
    bring("Date,Shop,Amount\n2024-07-06,amazon.com,32.40\n", "--no-input")
    assert bring(AMAZON_OLDER, input="").exit_code == 1
    assert len(stored(home)) == 1
    assert "Skipped as duplicates: 1 purchase" in bring(AMAZON_OLDER, input="y\nn\n").output
    assert len(stored(home)) == 3


@without_a_locale
def test_a_flag_accepts_all_suggestions(bring, home):
    listed = bring(SUGGESTED, "--dry-run").output
    assert listed.index("Amazon (3 payments") < listed.index("Quillby (2 payments") < listed.index("Zalandoo (1 pay")
    bring(SUGGESTED, "--accept-suggestions", "--payee", "Zalandoo=none")
    assert [shop for shop, _, _ in stored(home)] == ["amazon.com"] * 3


@pytest.mark.usefixtures("terminal")
@pytest.mark.parametrize(
    ("answers", "shops"),
    [("a\nq\n", {"amazon.com", "zalando.com"}), ("\na\nq\n", {"zalando.com"}), ("1\nq\n", {"amazon.com"})],
)
@without_a_locale
def test_at_a_terminal_the_user_accepts_the_suggestions_that_are_left_and_skips_the_rest(bring, home, answers, shops):
    assert bring(SUGGESTED, input=f"y\n{answers}n\n").exit_code == 0
    assert {shop for shop, _, _ in stored(home)} == shops


def test_good_leaves_out_the_charges_of_a_shop_that_has_cheated(run, fitted_home):
    run("record", "club.example", "--bad", "--at", "2024-01-05")
    rows = [f"2024-0{month}-20,club.example,-29.95" for month in (2, 3, 4)] + ["2024-04-21,tea.example,-5.00"]
    result = run("import", "-", "--good", input="\n".join(["Date,Description,Amount", *rows]))
    assert "Marked 1 purchase good. Left out: 3 at club.example, which has cheated you." in result.output
    assert "avoid" in run("advise", "club.example").output.lower()
