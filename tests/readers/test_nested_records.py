"""Records that lie deep in JSON are found, with whose they are, and those of pairs come first."""

import json

import pytest

import solcon
from tests.helpers import as_file, counts_of, first_offer, read_text, support, wins_of

# a beats b 3-1, b beats c 2-0 and c beats a 5-4.
RECORDS = {("a", "b"): (3, 1), ("b", "c"): (2, 0), ("c", "a"): (5, 4)}
BOTH_WAYS = RECORDS | {pair[::-1]: record[::-1] for pair, record in RECORDS.items()}
COUNTS = {"a": [3, 4], "b": [1, 2], "c": [5, 0]}


def offered(data):
    return first_offer(json.dumps(data))


def test_named_records_are_a_table_although_each_holds_a_longer_list():
    details = [{"day": n, "ground": "x", "crowd": 10 * n} for n in range(9)]
    data = {
        a + b: {"team1": a, "team2": b, "team1_wins": won, "team2_wins": lost, "days": details}
        for (a, b), (won, lost) in RECORDS.items()
    }
    assert counts_of(offered(data)) == COUNTS


def test_a_record_takes_its_side_from_a_field_of_what_holds_it():
    data = {
        f"key-{n}": {
            "team_name": team,
            "rivals": [
                {"opponent_name": other, "league_wins": won, "league_losses": lost}
                for (own, other), (won, lost) in BOTH_WAYS.items()
                if own == team
            ],
        }
        for n, team in enumerate("abc")
    }
    assert counts_of(offered(data)) == COUNTS


def test_games_under_two_levels_of_keys_make_one_table():
    def season(*games):
        sides = [(a, b, "W") for a, b in games] + [(b, a, "L") for a, b in games]
        return {
            team: {"games": [{"opponent": b, "result": r} for a, b, r in sides if a == team]}
            for team in "abc"
        }

    seasons = {"2024": season("ab", "bc"), "2025": season("ab", "ca"), "2026": season("ba", "ca")}
    assert counts_of(offered({"seasons": seasons})) == {"a": [2, 0], "b": [1, 1], "c": [2, 0]}


def test_the_numbers_of_tables_stay_when_deeper_ones_are_found():
    def games(*pairs):
        return [{"winner": a, "loser": b} for a, b in pairs]

    text = json.dumps({"x": {"one": games("ab", "bc"), "two": games("ca", "cb")}})
    assert wins_of(read_text(text, table=2)) == {("c", "a"), ("c", "b")}


def test_a_frame_that_pandas_wrote_by_columns():
    columns = {
        "model": "abc",
        "f1": (0.9, 0.8, 0.1),
        "acc": (0.7, 0.6, 0.2),
        "auc": (0.1, 0.5, 0.3),
    }
    data = {top: dict(enumerate(cells)) for top, cells in columns.items()}
    assert wins_of(offered(data)) == {("a", "b"), ("a", "c"), ("b", "c")}


def test_a_record_in_one_cell_counts_its_games():
    rows = "".join(f"{a},{b},({won}-{lost})\n" for (a, b), (won, lost) in BOTH_WAYS.items())
    assert counts_of(read_text("team,opponent,record\n" + rows)) == COUNTS


def test_rankings_of_ids_are_offered():
    a, b, c = (f"{n * 8}-0000-0000-0000-{n * 12}" for n in "abc")
    data = [{"ranking": order} for order in ([a, b, c], [a, c, b], [b, a, c])]
    assert wins_of(offered(data)) == {(a, b), (a, c), (b, c)}


def test_a_key_that_withdraws_a_candidate_is_noted():
    ballots = [
        {"voter": n, "ranking": list(order)} for n, order in enumerate(("abc", "bca", "cab"))
    ]
    text = json.dumps({"withdrawn": ["c"], "ballots": ballots})
    assert "a remark on a withdrawal names 'c'" in " ".join(read_text(text, kind="rankings").notes)
    assert solcon.inspect(as_file(text)).readings


def test_a_game_under_each_of_its_sides_counts_once():
    games = [
        {"home": a, "away": b, "home_goals": 2, "away_goals": 1} for a, b in ("ab", "ab", "bc")
    ]
    games.append({"home": "a", "away": "c", "home_goals": 0, "away_goals": 1})
    data = {team: [game for game in games if team in game.values()] for team in "abc"}
    assert counts_of(offered(data)) == {"a": [2, 0], "b": [0, 1], "c": [1, 0]}


def test_a_pair_that_was_shown_in_both_orders_counts_twice():
    rows = [f"{first},{a},{b},{a}" for a, b in ("ab", "bc") for first in (a, b)]
    relation = read_text("\n".join(["shown,model_a,model_b,winner", *rows]))
    assert counts_of(relation) == {"a": [2, 0], "b": [0, 2], "c": [0, 0]}


def test_each_sides_form_is_no_record_of_the_pair():
    def side(name, points):
        return {"name": name, "totalPoints": points, "record": {"wins": ord(name), "losses": 2}}

    games = [
        {"home": side(a, won), "away": side(b, lost)} for (a, b), (won, lost) in RECORDS.items()
    ]
    readings = solcon.inspect(as_file(json.dumps(games))).readings
    assert readings and all(each.keywords.get("layout") != "rates" for each in readings)


def test_the_two_competitors_in_a_list_are_the_sides():
    def side(name, score):
        return {"team": {"displayName": name}, "score": score}

    games = [[side(a, won), side(b, lost)] for (a, b), (won, lost) in BOTH_WAYS.items()]
    data = {"events": [{"id": n, "competitors": game} for n, game in enumerate(games)]}
    assert counts_of(offered(data)) == {"a": [2, 0], "b": [0, 2], "c": [2, 0]}


@pytest.mark.parametrize("key", ["beat", "lost_to"])
def test_lists_of_wins_or_of_losses_under_each_name(key):
    games = [pair for pair, (won, _) in BOTH_WAYS.items() for _ in range(won)]
    games = games if key == "beat" else [pair[::-1] for pair in games]
    data = {name: {key: [other for own, other in games if own == name]} for name in "abc"}
    assert counts_of(offered(data)) == COUNTS


def test_records_under_the_names_of_pairs():
    assert counts_of(offered({f"{a} vs {b}": own for (a, b), own in RECORDS.items()})) == COUNTS


def test_records_under_the_key_matrix_are_no_relation_of_solcons_own():
    def rivals(name):
        return {b: {"wins": w, "losses": x} for (a, b), (w, x) in BOTH_WAYS.items() if a == name}

    text = json.dumps({"period": "2026", "matrix": {name: rivals(name) for name in "abc"}})
    assert counts_of(read_text(text)) == COUNTS


def test_a_name_with_only_one_or_two_opponents_keeps_its_records():
    met = {"a": "bcd", "b": "ac", "c": "abd", "d": "a"}
    data = {a: {b: {"lead": ord(b), "note": "x"} for b in own} for a, own in met.items()}
    relation = read_text(json.dumps(data), table=4, kind="edges", columns="name,opponent,lead")
    assert wins_of(relation) == set(map(tuple, ("ab", "ac", "ad", "bc", "cd")))
    assert all(support(relation, a, b) == ord(b) for a, own in met.items() for b in own)
