"""Reads one case a line as JSON, and prints its log likelihood by the one-state recursion."""

import functools
import itertools
import json
import math
import re
import sys


def read_tree(tokens):
    """Gives (name, children, length), and takes its tokens from the front of the list."""
    name, children = None, []
    if tokens[0] == "(":
        while tokens.pop(0) != ")":
            children.append(read_tree(tokens))
    else:
        name = tokens.pop(0)
    length = float(tokens.pop(0)[1:]) if tokens[0].startswith(":") else 0.0
    return name, children, length


def nodes_of(tree):
    return [tree] + [node for child in tree[1] for node in nodes_of(child)]


def log_likelihood(case):
    birth, death, rate = (float(case[key]) for key in ("lambda", "mu", "rate"))
    pi = [float(frequency) for frequency in case["pi"]]
    redraw_rate = rate / (1 - sum(frequency**2 for frequency in pi))
    root = read_tree(re.findall(r"[(),;]|:?[^(),:;]+", case["tree"]))
    names = [name for name, children, _ in nodes_of(root) if not children]
    sequences = [case["sequences"][name] for name in names]

    def beta(t):
        w = -math.expm1((birth - death) * t) / (death - birth)
        return w / (1 + birth * w)

    def mean(g):
        return sum(frequency * value for frequency, value in zip(pi, g))

    def below(node, symbols):
        name, children, _ = node
        if not children:
            return float(symbols[name] == "-"), [float(symbols[name] == x) for x in "ACGT"]
        d, g = 1.0, [1.0] * 4
        for child in children:
            t = child[2]
            b, e = birth * beta(t), death * beta(t)
            survives = math.exp(-death * t) * (1 - b)
            replaced = (-math.expm1(-death * t) - e) * (1 - b)
            redrawn = -math.expm1(-redraw_rate * t)
            child_d, child_g = below(child, symbols)
            f = mean(child_g)
            a = child_d - b * f
            d *= a
            for x in range(4):
                g[x] *= e * a + replaced * f + survives * ((1 - redrawn) * child_g[x] + redrawn * f)
        return d, g

    @functools.cache
    def weight(column):
        d, g = below(root, dict(zip(names, column)))
        return d - birth / death * mean(g)

    gaps = weight(("-",) * len(names))
    no_births = math.prod(1 - birth * beta(length) for _, _, length in nodes_of(root))
    table = {}
    for cell in itertools.product(*(range(len(letters) + 1) for letters in sequences)):
        choices = [[(k, "-")] + ([(k - 1, letters[k - 1])] if k else []) for k, letters in zip(cell, sequences)]
        terms = [] if any(cell) else [((1 - birth / death) * no_births / gaps, 0)]
        for step in itertools.islice(itertools.product(*choices), 1, None):
            earlier, column = zip(*step)
            mantissa, exponent = table[earlier]
            terms.append((-weight(column) / gaps * mantissa, exponent))

        top = max((exponent for value, exponent in terms if value), default=0)
        mantissa, shift = math.frexp(sum(math.ldexp(value, exponent - top) for value, exponent in terms))
        table[cell] = mantissa, top + shift

    mantissa, exponent = table[cell]
    return math.log(mantissa) + exponent * math.log(2) if mantissa else "-Infinity"


for line in sys.stdin:
    print(json.dumps({"logLikelihood": log_likelihood(json.loads(line))}), flush=True)
