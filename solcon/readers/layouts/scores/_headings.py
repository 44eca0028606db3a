"""What the headings of a score table say about its columns. Patterns match `words_of`."""

from __future__ import annotations

import re
from collections.abc import Callable

from solcon.readers.cells.headings import is_bookkeeping, words_of

_SPREAD = re.compile(
    r"(.* )?(std|stdev|stddev|sd|stderr|se|sem|ci|ci95|variance|var|iqr|std (dev|err|error)"
    r"|standard (deviation|error)|confidence interval|(lower|upper) bound|q0?25|q975)( .*)?"
)
_ROW_NUMBER = re.compile(r"rank|ranking|pos|position|place|code|year")
_PLACE = re.compile(r"((world|global|overall|final|team) )?(rank|ranking|rk|pos|position|place)")
_MAYBE_BOOKKEEPING = re.compile(r"(.* )?(rank|ranking|year|id)( .*|\d+)?")
_SUMMARY = re.compile(
    r"(.* )?(avg|average|mean|overall|total|sum|aggregated?)( .*)?|score|all|final (score|rating)"
    r"|(总体)?平均|总分|合计"
)
# Facts and settings: anywhere in a heading, at its end, and as the whole of it.
_DESCRIBES = re.compile(
    r"(.* )?(params?|parameters|size|epochs?|steps?|iterations?|iters?|generations?|batch|lr|crop"
    r"|samples|n(?! s$)|count|votes|tokens|rtfx|length|dim|dimensions?|layers|"
    r"([nk]|num) shots?|version|g?flops"
    r"|docs|refs?|whisker|bib|classement|intercept|coef|coefficient)( .*)?"
    r"|(.* )?(lat|lng|lon|latitude|longitude|zip|code|number|order|rk|mparams|width|temperature"
    r"|threshold|season|week|round|played|published|out ?of|students|staff|band|population)"
    r"|latitud|longitud|long|gen|age|calls|shots?|sample rate|s ?no|sr no|no of .*|[a-z]id"
    r"|gp|mp|games|matches|attendance|appearances|(country|national|regional) rank|(.* )?idx|seq"
    r"|images|(test )?rows|examples|queries|questions|instances|support"
    r"|(true|false) (positive|negative)s?|[tf][pn]"
)
_LOWER = re.compile(
    # Errors.
    r"(.* )?(loss|err|errors?|rmse|mse|mae|[swr]?mape|wer|cer|ppl|perplexity|fid|ece|nll|logloss"
    r"|brier|regret|lpips|l1|l2|mase|rmsse|rmsle|nrmse|msle|wape|wql|crps|mdae|abs rel|ade|fde|hd95"
    r"|hausdorff|hd|ass?d|r?tre"
    r"|distance|residuals?|gap|overfitting|fpr|fnr|eer|false \w+|incorrect|missed"
    r"|substitutions?|insertions?|deletions?|hallucinations?|toxicity|vif|aic|bic|bpb|bpc"
    r"|erros?|errores|erreurs?|fehler|falhas?|owa|rank|ranking"
    # Time and resources.
    r"|latency|ttft|time|runtime|elapsed|duration|seconds|secs?|ms|rtf|delay|makespan|downtime|charging|overhead"
    r"|(run|hurdles|x)?(60|[1248]00|110|1500|5000|10000) ?m"
    r"|(chip|gun|avg|average) pace"
    r"|tempo|tiempo|temps|zeit|memory|mem|bytes|compressed size"
    r"|volatility|evals|evaluations|energy|consumption"
    # Money.
    r"|costs?|price|rent|fees?|tuition|expenses?|preis|kosten|prix|coût|precio|coste|costo|preço"
    r"|custo|prezzo|cena|koszt|harga|biaya|цена"
    # Setbacks and harms.
    r"|losses|looses|ga|(red|yellow) cards?|lost"
    r"|against|allowed|conceded|misses|strokes|turnovers?|fouls|faults|penalty|deaths"
    r"|violations?|fail(s|ed|ures?)?|defects?|defective|complaints|pollution|crime|emissions?|co2\w*|waste"
    r"|risk|mortality|unemployment|corruption|negative affect)( .*)?"
)
_HIGHER_AFTER_ALL = re.compile(r"reciprocal|trust|\b((on|all|full|half) time|per (s|sec|second))\b")
_METRIC = re.compile(
    r"(.* )?(acc|accuracy|precision|recall|f1|auc|auroc|bleu|rouge|rate|score|rating|ndcg|mrr|map"
    r"|dice|iou|miou|psnr|ssim|r2|voto|nota|punteggio|bewertung)( .*)?"
)
_ALTERNATIVE = re.compile(
    r"(model|method|algorithm|algo|alg|classifier|clf|system|approach|solver|estimator|learner"
    r"|agent|framework|optimi[sz]er|journal|title|team|player|candidate|alternative|option|product"
    r"|tool|library|engine|llm|university|institution|country|strategy)s?( ?(name|id))?"
)
# Only offers go by these.
_ALSO_ALTERNATIVE = re.compile(
    r"(supplier|vendor|company|brand|city|school|college|club|driver|rider|athlete|bot|deck|film"
    r"|movie|book|album|song|wine|beer|car|laptop|phone|config|character|participant|contestant"
    r"|owner|manager|squad|retriever|backbone|architecture|to country)( ?(name|id|code))?"
    r"|(\w+ )?(name|title)"
)
_CRITERION = re.compile(
    r"(data ?set|data|db|task|benchmark|metric|measure|criterion|criteria|problem|instance|game|env"
    r"|environment|function|test|category|subject|language|domain|scenario|indicator|judge|voter"
    r"|ballot|user|question|variable|event|file)s?( ?(name|id))?"
)


def _test(pattern: re.Pattern[str]) -> Callable[[str], bool]:
    return lambda heading: bool(pattern.fullmatch(words_of(heading)))


may_be_bookkeeping = _test(_MAYBE_BOOKKEEPING)
may_be_summary = _test(_SUMMARY)
is_cost = _test(re.compile(r"(.* )?(params?|parameters|size|g?flops|tokens)( .*)?"))
is_headline = _test(
    re.compile(r"((overall|total|final|arena|median|mean|average) )?(score|elo|rating)|overall")
)
is_resource = _test(
    re.compile(
        r"(.* )?(time|runtime|elapsed|duration|latency|seconds|secs?|ms|rtf|memory|mem|speed|fps)"
        r"( .*)?"
    )
)
is_price = _test(re.compile(r"(.* )?(costs?|price)( .*)?"))
says_solved = _test(re.compile("(is )?(found|solved|success|successful|converged|feasible|ok)"))
is_standard_metric = _test(
    re.compile(
        r"((test|val|mean|avg|macro|micro|weighted|balanced) )*"
        r"(acc|accuracy|precision|recall|f1|f1 score|auc|roc auc|auc roc|auroc|pr auc|mcc|kappa"
        r"|specificity|sensitivity|rmse|mse|mae|mape|r2|log ?loss)( (macro|micro|weighted|mean))?"
    )
)
is_composite = _test(
    re.compile("(topsis|vikor|composite|weighted|combined|aggregate|selection) (score|index)")
)
is_total = _test(re.compile(r"(.* )?(score|points|pts|index|avg|average|total|rating)( .*)?"))
names_district = _test(re.compile(r"(ward|precinct|county|district|polling \w+)( (name|id))?"))
names_alternatives = _test(_ALTERNATIVE)
is_place = _test(_PLACE)
names_metric = _test(_METRIC)
names_criteria = _test(_CRITERION)


def may_name_alternatives(heading: str) -> bool:
    is_other = names_criteria(heading) or re.match("(?i)(user|your|first|last|file)", heading)
    return names_alternatives(heading) or (_test(_ALSO_ALTERNATIVE)(heading) and not is_other)


def sounds_lower(heading: str) -> bool:
    return _test(_LOWER)(heading) and not _HIGHER_AFTER_ALL.search(words_of(heading))


def describes(heading: str) -> bool:
    """Such as a model's size, which is more a fact about it than a merit; not "ARC (25-shot)"."""
    bare = re.sub(r"(?<=\w) ?\(.*\)", "", heading)
    is_outcome = re.search(r" per |\bcompressed size", words_of(heading))
    return not is_outcome and _test(_DESCRIBES)(bare)


def is_spread(heading: str) -> bool:
    # "P&L ± CI" holds the values too, and SE.ADT.LITR is the code of an indicator.
    if re.search(r"\w\)? ?(±|\+/-) ?\w|^[A-Z]{2}(\.[A-Z0-9]{2,}){2}", heading):
        return False
    return heading.startswith(("±", "+/-")) or bool(_SPREAD.fullmatch(words_of(heading)))


def is_no_score(heading: str) -> bool:
    return is_bookkeeping(heading) or is_spread(heading) or _test(_ROW_NUMBER)(heading)


def says_lower(heading: str) -> bool:
    return bool(re.search(r"[↓⬇▼]|(?i:lower is better|lower better)", heading))
