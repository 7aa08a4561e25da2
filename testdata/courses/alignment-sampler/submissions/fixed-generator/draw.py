"""Takes the chain a node at a time, with the open nodes on a stack. Its generator always starts from the same number."""
import ast
import functools
import json
import math
import random
import re
import sys

MOST_SILENT_LINKS = 25


def read_tree(newick):
    """A node is (name, length, children)."""
    nested = re.sub(r"(\w+):([^,)]+)", r"<'\1',\2,[]>", newick.replace("):", ")="))
    nested = re.sub(r"\)=([^,)]+)", r"],\1>", nested.replace("(", "<[")).replace(");", "],0>")

    def node(parts):
        return (parts[0], parts[1], ()) if len(parts) == 3 else ("", parts[1], tuple(map(node, parts[0])))

    return node(ast.literal_eval(nested.replace("<", "(").replace(">", ")")))


@functools.cache
def answer(question):
    case = json.loads(question)
    lam, mu, pi, sequences = case["lambda"], case["mu"], case["pi"], case["sequences"]
    names, root = sorted(sequences), read_tree(case["tree"])
    speed = case["rate"] / (1 - sum(p * p for p in pi))

    def birth(node, alive):
        t = node[1]
        if node is root or t == 0:
            return lam / mu * (node is root)
        beta = math.expm1((lam - mu) * t) / (lam * math.exp((lam - mu) * t) - mu)
        return lam * beta if alive else 1 - mu * beta / (1 - math.exp(-mu * t))

    def spread(node, done):
        """Each way for a link to descend: the nodes that it opens, the leaves that it reaches, and its weights."""
        if node[0]:
            letter = sequences[node[0]][done[names.index(node[0])] :][:1]
            return [(((node, True),), {node[0]}, [float(x == letter) for x in "ACGT"])]
        ways = [(((node, True),), set(), [1.0] * 4)]
        for child in node[2]:
            lives, kept = math.exp(-mu * child[1]), math.exp(-speed * child[1])
            fates = [(((child, False),), set(), [1 - lives] * 4)]
            for opened, reached, below in spread(child, done):
                other = (1 - kept) * sum(p * w for p, w in zip(pi, below))
                fates.append((opened, reached, [lives * (kept * w + other) for w in below]))
            ways = [(a + b, c | d, [x * y for x, y in zip(v, w)]) for a, c, v in ways for b, d, w in fates]
        return ways

    spread = functools.cache(spread)

    def moves(stack, done, silent):
        b = birth(*stack[-1])
        yield 1 - b, set(), (stack[:-1], done, silent)
        for opened, reached, weights in spread(stack[-1][0], done):
            weight = b * sum(p * w for p, w in zip(pi, weights))
            after = tuple(count + (name in reached) for name, count in zip(names, done))
            if weight > 0 and (reached or silent < MOST_SILENT_LINKS):
                yield weight, reached, (stack[:-1] + opened, after, 0 if reached else silent + 1)

    @functools.cache
    def rest(stack, done, silent):
        if not stack:
            return float(done == tuple(len(sequences[name]) for name in names))
        return sum(weight * rest(*place) for weight, _, place in moves(stack, done, silent))

    def everywhere(node):
        return ((node, True),) + sum(map(everywhere, node[2]), ())

    generator = random.Random(1991)
    place, rows = (everywhere(root), (0,) * len(names), 0), dict.fromkeys(names, "")
    while place[0]:
        options, done = list(moves(*place)), place[1]
        _, reached, place = generator.choices(options, [weight * rest(*after) for weight, _, after in options])[0]
        for name, count in zip(names if reached else [], done):
            rows[name] += sequences[name][count] if name in reached else "-"
    return json.dumps({"rows": rows})


sys.setrecursionlimit(100_000)
for line in sys.stdin:
    print(answer(json.dumps({**json.loads(line), "seed": None})), flush=True)
