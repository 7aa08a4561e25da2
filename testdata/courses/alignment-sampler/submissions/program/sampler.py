"""Fills a forward table for the chain of states, and draws a path back from its end."""
import itertools
import json
import math
import random
import re
import sys


def parse(newick):
    """Gives (name, length, parent) for each node: inner nodes first, parents before children, then the leaves."""
    nodes, path = [], []
    for bracket, name, length in re.findall(r"([()]?)([^(),:;]*)(?::([^(),;]+))?", newick):
        if bracket == "(":
            nodes.append(["", 0.0, path[-1] if path else None])
            path.append(nodes[-1])
        if bracket == ")":
            path.pop()[1] = float(length or 0)
        elif name:
            nodes.append([name, float(length), path[-1]])
    nodes.sort(key=lambda node: node[0] != "")
    number = {id(node): index for index, node in enumerate(nodes)}
    return [(name, length, number.get(id(parent))) for name, length, parent in nodes]


class Table:
    def __init__(self, case):
        self.nodes = parse(case["tree"])
        self.lam, self.mu, self.pi = case["lambda"], case["mu"], case["pi"]
        self.redraws = case["rate"] / (1 - sum(p * p for p in self.pi))
        self.leaves = [index for index, node in enumerate(self.nodes) if node[0]]
        self.sequences = [case["sequences"][self.nodes[leaf][0]] for leaf in self.leaves]
        self.find_states()
        self.fill()

    def birth(self, node, mark):
        t = self.nodes[node][1]
        if node == 0:
            return self.lam / self.mu
        w = -math.expm1((self.lam - self.mu) * t) / (self.mu - self.lam)
        beta = w / (1 + self.lam * w)
        return self.lam * beta if mark == "#" or t == 0 else 1 + self.mu * beta / math.expm1(-self.mu * t)

    def descents(self, born, earlier):
        ways = [(earlier + "#", 1.0)]
        for _, t, parent in self.nodes[born + 1 :]:
            fates = (("#", math.exp(-self.mu * t)), ("-", -math.expm1(-self.mu * t)))
            ways = [
                (marks + mark, chance * fate)
                for marks, chance in ways
                for mark, fate in (fates if parent >= born and marks[parent] == "#" else ((".", 1.0),))
            ]
        return ways

    def find_states(self):
        """A state is the node of the last birth, and a mark for each node. State 0 is also the start."""
        self.states = [(0, "#" * len(self.nodes))]
        self.into, self.end = [[]], []
        number = {self.states[0]: 0}
        for source, (_, marks) in enumerate(self.states):
            closed = 1.0
            for node in reversed([node for node, mark in enumerate(marks) if mark != "."]):
                birth = self.birth(node, marks[node])
                for after, chance in self.descents(node, marks[:node]):
                    if number.setdefault((node, after), len(number)) == len(self.states):
                        self.states.append((node, after))
                        self.into.append([])
                    self.into[number[node, after]].append((source, closed * birth * chance))
                closed *= 1 - birth
            self.end.append(closed)
        self.steps = [[int(leaf >= born and marks[leaf] == "#") for leaf in self.leaves] for born, marks in self.states]

    def mean(self, weights):
        return sum(p * weight for p, weight in zip(self.pi, weights))

    def below(self, node, marks, cell):
        if node in self.leaves:
            leaf = self.leaves.index(node)
            return [float(letter == self.sequences[leaf][cell[leaf] - 1]) for letter in "ACGT"]
        weights = [1.0] * 4
        for child, (_, t, parent) in enumerate(self.nodes):
            if parent == node and marks[child] == "#":
                lower, kept = self.below(child, marks, cell), math.exp(-self.redraws * t)
                redrawn = (1 - kept) * self.mean(lower)
                weights = [weight * (kept * same + redrawn) for weight, same in zip(weights, lower)]
        return weights

    def before(self, cell, state):
        return tuple(done - step for done, step in zip(cell, self.steps[state]))

    def arriving(self, cell, state):
        values = self.forward[cell]
        return sum(values[source] * chance for source, chance in self.into[state])

    def fill(self):
        self.forward = {}
        silent = [state for state, step in enumerate(self.steps) if not any(step)]
        for cell in itertools.product(*(range(len(sequence) + 1) for sequence in self.sequences)):
            values = self.forward[cell] = [0.0] * len(self.states)
            values[0] = float(not any(cell))
            for state, (born, marks) in enumerate(self.states):
                earlier = self.before(cell, state)
                if earlier != cell and min(earlier) >= 0:
                    values[state] = self.mean(self.below(born, marks, cell)) * self.arriving(earlier, state)
            change = 1.0
            while change > 1e-9 * sum(values):
                change = 0.0
                for state in silent:
                    old, values[state] = values[state], self.arriving(cell, state)
                    change += values[state] - old

    def draw(self, generator):
        cell = tuple(len(sequence) for sequence in self.sequences)
        rows = [""] * len(cell)
        choices = list(enumerate(self.end))
        while any(cell):
            weights = [self.forward[cell][source] * chance for source, chance in choices]
            state = generator.choices(choices, weights)[0][0]
            if any(self.steps[state]):
                for leaf, step in enumerate(self.steps[state]):
                    rows[leaf] = (self.sequences[leaf][cell[leaf] - 1] if step else "-") + rows[leaf]
            cell, choices = self.before(cell, state), self.into[state]
        return {self.nodes[leaf][0]: row for leaf, row in zip(self.leaves, rows)}


last_case = table = None
for line in sys.stdin:
    case = json.loads(line)
    generator = random.Random(case.pop("seed"))
    # The table is the same for every seed.
    if case != last_case:
        last_case, table = case, Table(case)
    print(json.dumps({"rows": table.draw(generator)}), flush=True)
