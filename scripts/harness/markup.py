"""The Markdown that the docs use, as HTML: headings, prose, lists, tables, code and pictures."""

import re
from html import escape

_ITEM = re.compile(r"( *)(?:[-*]|(\d+)\.) +(.*)")
_SPAN = re.compile(
    r"`(?P<code>[^`]+)`"
    r"|!\[(?P<alt>[^\]]*)\]\((?P<picture>[^)]+)\)"
    r"|\[(?P<words>[^\]]+)\]\((?P<link>[^)]+)\)"
    r"|\*\*(?P<strong>.+?)\*\*"
    r"|(?<![A-Za-z0-9*])\*(?P<emphasis>[^\s*](?:[^*]*[^\s*])?)\*"
    r"|\\(?P<escaped>[|*_<>\[\]])"
)


def to_html(text, address=str):
    """`address` turns the target of each link and picture into the one to write."""
    lines, parts = text.splitlines(), []
    while lines:
        if not lines[0].strip() or re.fullmatch(r"</?div.*>|<!--.*-->", lines[0].strip()):
            del lines[0]
        else:
            parts.append(_block(lines, address))
    return "\n".join(parts)


def anchor(heading):
    """The id that code hosts give a heading."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def inline(text, address=str):
    """One run of prose."""
    parts, position = [], 0
    for match in _SPAN.finditer(text):
        parts += [escape(text[position : match.start()]), _span(match, address)]
        position = match.end()
    return "".join(parts) + escape(text[position:])


def _span(match, address):
    if match["code"]:
        return f'<code dir="ltr">{escape(match["code"])}</code>'
    if match["picture"]:
        return f'<img src="{escape(address(match["picture"]))}" alt="{escape(match["alt"])}">'
    if match["link"]:
        target, words = address(match["link"]), inline(match["words"], address)
        return f'<a href="{escape(target)}">{words}</a>' if target else words
    if match["escaped"]:
        return escape(match["escaped"])
    tag = "strong" if match["strong"] else "em"
    return f"<{tag}>{inline(match['strong'] or match['emphasis'], address)}</{tag}>"


def _take(lines, belongs):
    """Remove and return the first line, and those after it for as long as they belong."""
    count = next((n for n, line in enumerate(lines) if n and not belongs(line)), len(lines))
    taken, lines[:] = lines[:count], lines[count:]
    return taken


def _block(lines, address):
    first = lines[0]
    if first.startswith("```"):
        code = _take(lines, lambda line: not line.startswith("```"))[1:]
        del lines[:1]
        return _code(code)
    if first.startswith("    "):
        return _code([line[4:] for line in _take(lines, lambda line: not line[:4].strip())])
    if heading := re.fullmatch(r"(#+) (.*)", first):
        del lines[0]
        level, title = len(heading[1]), heading[2]
        return f'<h{level} id="{anchor(title)}">{inline(title, address)}</h{level}>'
    if first.startswith("|"):
        return _table(_take(lines, lambda line: line.startswith("|")), address)
    if _ITEM.fullmatch(first):
        return _list(_take(lines, lambda line: not line[:2].strip() or _ITEM.match(line)), address)
    prose = _take(lines, lambda line: line.strip() and not re.match(r"```|#+ |\||[-*] |1\. ", line))
    return f"<p>{inline(' '.join(line.strip() for line in prose), address)}</p>"


def _code(lines):
    text = "\n".join(lines).rstrip()
    return f'<pre dir="ltr">{escape(text)}</pre>'


def _table(lines, address):
    def row(line, tag):
        cells = re.split(r"(?<!\\)\|", line.strip())[1:-1]
        return "".join(f"<{tag}>{inline(cell.strip(), address)}</{tag}>" for cell in cells)

    body = "".join(f"<tr>{row(line, 'td')}</tr>" for line in lines[2:])
    head = f"<thead><tr>{row(lines[0], 'th')}</tr></thead>"
    return f'<div class="scroll"><table>{head}<tbody>{body}</tbody></table></div>'


def _list(lines, address):
    number, items = _ITEM.fullmatch(lines[0])[2], []
    for line in lines:
        if (item := _ITEM.fullmatch(line)) and (not item[1] or not items):
            items.append([item[3]])
            indent = item.start(3)
        else:
            items[-1].append(re.sub(rf"^ {{0,{indent}}}", "", line))
    body = "".join(f"<li>{to_html(chr(10).join(item), address)}</li>" for item in items)
    return f'<ol start="{number}">{body}</ol>' if number else f"<ul>{body}</ul>"
