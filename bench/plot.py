"""Problems solved against time, and sizes reached, as SVG."""
import math

COLOURS = {"quelim": "#000000", "Singular": "#0072b2", "QEPCAD": "#009e73", "z3": "#d55e00",
           "cvc5": "#cc79a7", "Redlog": "#b8860b", "yices-smt2": "#56b4e9"}
WIDTH, HEIGHT, MARGIN, SHORTEST = 260, 200, 45, 0.001
LABEL, BAR, ROW = 72, 110, 14


def panel(title: str, count: int, times: dict[str, list[float]], limit: float) -> str:
    def x(seconds: float) -> float:
        return WIDTH * math.log(max(seconds / SHORTEST, 1)) / math.log(limit / SHORTEST)

    def y(solved: int) -> float:
        return HEIGHT * (1 - solved / count)

    parts = [f'<text y="-10" font-weight="bold">{title}: problems solved</text>',
             f'<rect width="{WIDTH}" height="{HEIGHT}" fill="none" stroke="#999"/>']
    parts += [f'<text x="{x(t):.0f}" y="{HEIGHT + 15}" text-anchor="middle">{t:g} s</text>'
              for t in (0.001, 0.01, 0.1, 1, 10) if t <= limit]
    parts += [f'<text x="-5" y="{y(n) + 4:.0f}" text-anchor="end">{n}</text>'
              for n in (0, count // 2, count)]
    for row, (system, seconds) in enumerate(times.items()):
        colour = COLOURS.get(system, "#888888")
        steps = "".join(f"H{x(t):.0f}V{y(n + 1):.0f}" for n, t in enumerate(sorted(seconds)))
        parts += [f'<path d="M0 {HEIGHT}{steps}H{WIDTH}" fill="none" stroke="{colour}"/>',
                  f'<text x="5" y="{14 * (row + 1)}" fill="{colour}">'
                  f'{system}: {len(seconds)}</text>']
    return "\n".join(parts)


def bars(title: str, sizes: list[int], rungs: dict[str, int]) -> str:
    """A bar for each system, with one step for each size that it solved."""
    parts = [f'<text font-weight="bold">{title}</text>',
             f'<rect x="{LABEL}" y="6" width="{BAR}" height="{ROW * len(rungs)}" fill="#eee"/>']
    for row, (system, count) in enumerate(rungs.items()):
        colour, length, top = COLOURS.get(system, "#888888"), BAR * count // len(sizes), ROW * row
        parts += [f'<text y="{top + 17}" fill="{colour}">{system}</text>',
                  f'<rect x="{LABEL}" y="{top + 8}" width="{length}" height="{ROW - 4}" '
                  f'fill="{colour}"/>',
                  f'<text x="{LABEL + length + 3}" y="{top + 17}">'
                  f'{sizes[count - 1] if count else "none"}</text>']
    return "\n".join(parts)


def grid(panels: list[str], columns: int, cell: tuple[int, int], origin: tuple[int, int]) -> str:
    return (f'<svg xmlns="http://www.w3.org/2000/svg" width="{cell[0] * columns}" '
            f'height="{cell[1] * math.ceil(len(panels) / columns)}" font-family="sans-serif" '
            'font-size="11">\n<rect width="100%" height="100%" fill="white"/>\n'
            + "".join(f'<g transform="translate({origin[0] + i % columns * cell[0]} '
                      f'{origin[1] + i // columns * cell[1]})">\n{content}\n</g>\n'
                      for i, content in enumerate(panels)) + "</svg>\n")


def plot(panels: list[str]) -> str:
    return grid(panels, len(panels), (WIDTH + 3 * MARGIN // 2, HEIGHT + 60), (MARGIN, 30))


def reach(panels: list[str]) -> str:
    return grid(panels, 4, (LABEL + BAR + 60, 6 * ROW + 32), (10, 18))
