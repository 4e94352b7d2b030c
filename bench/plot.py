"""Problems solved against time, as SVG."""
import math

COLOURS = {"quelim": "#000000", "Singular": "#0072b2", "QEPCAD": "#009e73", "z3": "#d55e00",
           "cvc5": "#cc79a7"}
WIDTH, HEIGHT, MARGIN, SHORTEST = 260, 200, 45, 0.001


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


def plot(panels: list[str]) -> str:
    step = WIDTH + 3 * MARGIN // 2
    return (f'<svg xmlns="http://www.w3.org/2000/svg" width="{step * len(panels)}" '
            f'height="{HEIGHT + 60}" font-family="sans-serif" font-size="11">\n'
            '<rect width="100%" height="100%" fill="white"/>\n'
            + "".join(f'<g transform="translate({MARGIN + i * step} 30)">\n{content}\n</g>\n'
                      for i, content in enumerate(panels)) + "</svg>\n")
