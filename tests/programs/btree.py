"""A B-tree as a student would write it, for `treestep check` to try.

Usage: python3 btree.py ORDER [MISTAKE]   ORDER is the most children.
"""
import sys
from bisect import bisect_left

MISTAKES = ("left-child-wrong-end", "separator-lost", "median-kept", "no-root-shrink",
            "exception", "hang")
ORDER = int(sys.argv[1])
MISTAKE = sys.argv[2] if len(sys.argv) > 2 else None
MINIMUM = (ORDER + 1) // 2 - 1


class Node:
    def __init__(self, keys, children):
        self.keys = keys
        self.children = children

    def __str__(self):
        parts = [str(key) for key in self.keys]
        for i, child in enumerate(self.children):
            parts.insert(2 * i, str(child))
        return "[" + " ".join(parts) + "]"

    def find(self, key):
        i = bisect_left(self.keys, key)
        return i, i < len(self.keys) and self.keys[i] == key

    def insert(self, key):
        i, found = self.find(key)
        if found:
            return
        if not self.children:
            self.keys.insert(i, key)
            return
        self.children[i].insert(key)
        if len(self.children[i].keys) == ORDER:
            self.split(i)

    def split(self, i):
        left = self.children[i]
        middle = (ORDER - 1) // 2
        self.keys.insert(i, left.keys[middle])
        self.children.insert(i + 1, Node(left.keys[middle + 1:], left.children[middle + 1:]))
        del left.keys[middle + (MISTAKE == "median-kept"):]
        del left.children[middle + 1:]

    def delete(self, key):
        i, found = self.find(key)
        if not self.children:
            if found:
                del self.keys[i]
            return
        if found:
            leaf = self.children[i]
            while leaf.children:
                leaf = leaf.children[-1]
            key = self.keys[i] = leaf.keys[-1]
        self.children[i].delete(key)
        while len(self.children[i].keys) < MINIMUM:
            i = self.refill(i)

    def refill(self, i):
        """Returns where the keys of child i are afterwards."""
        node = self.children[i]
        has_right = i < len(self.keys) or (MISTAKE == "exception" and node.children)
        if i > 0 and len(self.children[i - 1].keys) > MINIMUM:
            self.borrow_from_left(i)
        elif has_right and len(self.children[i + 1].keys) > MINIMUM:
            self.borrow_from_right(i)
        elif i > 0:
            self.merge(i - 1)
            return i - 1
        elif not (MISTAKE == "hang" and node.children):
            self.merge(i)
        return i

    def borrow_from_left(self, i):
        node, left = self.children[i], self.children[i - 1]
        node.keys.insert(0, self.keys[i - 1])
        self.keys[i - 1] = left.keys.pop()
        if left.children:
            end = len(node.children) if MISTAKE == "left-child-wrong-end" else 0
            node.children.insert(end, left.children.pop())

    def borrow_from_right(self, i):
        node, right = self.children[i], self.children[i + 1]
        node.keys.append(self.keys[i])
        self.keys[i] = right.keys.pop(0)
        if right.children:
            node.children.append(right.children.pop(0))

    def merge(self, i):
        left, right = self.children[i], self.children.pop(i + 1)
        separator = self.keys.pop(i)
        if MISTAKE != "separator-lost":
            left.keys.append(separator)
        left.keys += right.keys
        left.children += right.children


def main():
    if MISTAKE and MISTAKE not in MISTAKES:
        sys.exit("The mistakes are: " + ", ".join(MISTAKES))
    root = Node([], [])
    for line in sys.stdin:
        verb, key = line.split()
        if verb == "insert":
            root.insert(int(key))
            if len(root.keys) == ORDER:
                root = Node([], [root])
                root.split(0)
        else:
            root.delete(int(key))
            if root.children and not root.keys and MISTAKE != "no-root-shrink":
                root = root.children[0]
        print(root)


main()
