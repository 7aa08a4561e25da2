"""Lists what can follow each set of open nodes. It gives each gap in a column a penalty that the model does not have."""
import json
import math
import random
import sys
from functools import lru_cache
from itertools import product

GAP_PENALTY = 0.75


def branches(newick):
    """Maps each node, as its path of child numbers from the root, to its name and the length above it."""
    tree, path, label = {}, (), ""
    for symbol in newick:
        if symbol in ",);":
            name, _, length = label.partition(":")
            tree[path] = name, float(length or 0)
            path, label = path[:-1] + (path[-1] + 1,) if symbol == "," else path[:-1], ""
        elif symbol == "(":
            path += (0,)
        else:
            label += symbol
    return dict(sorted(tree.items()))


@lru_cache(maxsize=16)
def choices_for(newick, sequences, birth_rate, death_rate, pi, rate):
    tree, text = branches(newick), dict(sequences)
    delta = 1 / (1 - sum(p * p for p in pi))
    letter_share = dict(zip("ACGT", pi))

    def gives_birth(node, lives):
        t = tree[node][1]
        beta = -math.expm1((birth_rate - death_rate) * t)
        beta /= death_rate - birth_rate * (1 - beta)
        if not node:
            return birth_rate / death_rate
        return birth_rate * beta if lives or not t else 1 + death_rate * beta / math.expm1(-death_rate * t)

    def fates(node):
        """Each is the nodes that a link here opens, with whether it lives there."""
        children = [[((child, False),), *fates(child)] for child in tree if child and child[:-1] == node]
        return [((node, True),) + sum(parts, ()) for parts in product(*children)]

    def given(node, x, fate, column):
        weight = float(column.get(tree[node][0], x) == x)
        for child, lives in (mark for mark in fate if mark[0] and mark[0][:-1] == node):
            survival, same = math.exp(-death_rate * tree[child][1]), math.exp(-delta * rate * tree[child][1])
            if lives:
                changes = {y: same * (x == y) + (1 - same) * share for y, share in letter_share.items()}
                weight *= survival * sum(change * given(child, y, fate, column) for y, change in changes.items())
            else:
                weight *= 1 - survival
        return weight

    @lru_cache(maxsize=None)
    def column_weight(fate, column):
        weight = sum(share * given(fate[0][0], x, fate, dict(column)) for x, share in letter_share.items())
        return weight * GAP_PENALTY ** (len(text) - len(column)) if column else weight

    @lru_cache(maxsize=None)
    def options(marks):
        found, waiting = [], 1.0
        for place in reversed(range(len(marks))):
            chance = gives_birth(*marks[place])
            found += [(waiting * chance, fate, marks[:place] + fate) for fate in fates(marks[place][0])]
            waiting *= 1 - chance
        return found, waiting

    def reached(fate):
        return {tree[node][0] for node, lives in fate if lives} - {""}

    start = tuple((node, True) for node in tree)
    states = [start]
    for marks in states:
        states += {after: None for _, _, after in options(marks)[0] if after not in states}

    values, choices = {}, {}
    for left in product(*(range(len(letters) + 1) for letters in text.values())):
        steps = {marks: [] if any(left) else [(options(marks)[1], None, None)] for marks in states}
        for marks in states:
            values[left, marks] = 0.0
            for chance, fate, after in options(marks)[0]:
                names = reached(fate)
                fewer = tuple(count - (name in names) for name, count in zip(text, left))
                if min(fewer) >= 0:
                    column = tuple((name, text[name][-count]) for name, count in zip(text, left) if name in names)
                    steps[marks].append((chance * column_weight(fate, column), dict(column), (fewer, after)))
        for marks in states * 25:
            weights = [weight * values.get(place, 1.0) for weight, _, place in steps[marks]]
            values[left, marks], choices[left, marks] = sum(weights), (steps[marks], weights)
    return choices, (left, start)


for line in sys.stdin:
    case = json.loads(line)
    model = case["lambda"], case["mu"], tuple(case["pi"]), case["rate"]
    choices, place = choices_for(case["tree"], tuple(case["sequences"].items()), *model)
    random.seed(case["seed"])
    columns = []
    while place:
        _, column, place = random.choices(*choices[place])[0]
        columns += [column] if column else []
    rows = {name: "".join(column.get(name, "-") for column in columns) for name in case["sequences"]}
    print(json.dumps({"rows": rows}), flush=True)
