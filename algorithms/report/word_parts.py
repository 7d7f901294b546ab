"""The fixed parts of a Word file: its styles, its page and the files that tie it together.

Word refuses properties that are out of the schema's order, so keep them as they stand.
"""

from __future__ import annotations

from collections.abc import Mapping

_HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_DRAWING = f"{_SCHEMAS}/drawingml/2006"
_NAMESPACES = (
    f'xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main" xmlns:r="{_RELATIONS}" '
    f'xmlns:wp="{_DRAWING}/wordprocessingDrawing" xmlns:a="{_DRAWING}/main" '
    f'xmlns:pic="{_DRAWING}/picture"'
)
_WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
_PACKAGE_TYPE = "application/vnd.openxmlformats-package"
_SIDE_PARTS = ("styles", "settings", "footer")
_BLUE = "1D4F80"
_GREY = "55606C"
_KEEP = "<w:keepNext/><w:keepLines/>"
_CENTRED = '<w:jc w:val="center"/>'


def package(
    title: str, body: str, pictures: Mapping[int, bytes], right_to_left: bool
) -> dict[str, str | bytes]:
    """Every file of the archive, by name. `title` and `body` are XML; `pictures` are PNG."""
    page = (
        '<w:sectPr><w:footerReference w:type="default" r:id="footer"/>'
        '<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="900" w:right="853" w:bottom="1020" '
        f'w:left="853" w:header="450" w:footer="450" w:gutter="0"/>{"<w:bidi/>" * right_to_left}'
        "</w:sectPr>"
    )
    links = {name: (f"{_RELATIONS}/{name}", f"{name}.xml") for name in _SIDE_PARTS}
    for number in pictures:
        links[f"figure{number}"] = (f"{_RELATIONS}/image", f"media/figure-{number}.png")
    top_links = {
        "document": (f"{_RELATIONS}/officeDocument", "word/document.xml"),
        "core": (
            f"{_SCHEMAS}/package/2006/relationships/metadata/core-properties",
            "docProps/core.xml",
        ),
    }
    texts = {
        "[Content_Types].xml": _content_types(),
        "_rels/.rels": _relationships(top_links),
        "docProps/core.xml": (
            f'<cp:coreProperties xmlns:cp="{_SCHEMAS}/package/2006/metadata/core-properties" '
            f'xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{title}</dc:title>'
            "</cp:coreProperties>"
        ),
        "word/_rels/document.xml.rels": _relationships(links),
        "word/document.xml": _root("document", f"<w:body>{body}{page}</w:body>"),
        "word/styles.xml": _root("styles", _styles(right_to_left)),
        "word/settings.xml": _root(
            "settings",
            '<w:compat><w:compatSetting w:name="compatibilityMode" '
            'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>',
        ),
        "word/footer.xml": _root(
            "ftr",
            f'<w:p><w:pPr>{_CENTRED}</w:pPr><w:fldSimple w:instr=" PAGE "><w:r><w:t>1</w:t></w:r>'
            "</w:fldSimple></w:p>",
        ),
    }
    return {
        **{name: _HEAD + text for name, text in texts.items()},
        **{f"word/media/figure-{number}.png": picture for number, picture in pictures.items()},
    }


def drawing(number: int, description: str, width: int, height: int) -> str:
    """A run that shows one of the package's pictures, at a size in EMU."""
    size = f'cx="{width}" cy="{height}"'
    name = f'id="{number}" name="figure-{number}.png"'
    flush = 'distT="0" distB="0" distL="0" distR="0"'
    return (
        f"<w:r><w:drawing><wp:inline {flush}><wp:extent {size}/>"
        f'<wp:docPr {name} descr="{description}"/>'
        f'<a:graphic><a:graphicData uri="{_DRAWING}/picture"><pic:pic>'
        f"<pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr>"
        f'<pic:blipFill><a:blip r:embed="figure{number}"/><a:stretch><a:fillRect/></a:stretch>'
        f'</pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
        '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>'
        "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )


def shading(colour: str) -> str:
    """The property that fills a paragraph or a cell."""
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def _root(name: str, content: str) -> str:
    return f"<w:{name} {_NAMESPACES}>{content}</w:{name}>"


def _content_types() -> str:
    types = {
        "word/document": f"{_WORD_TYPE}.document.main",
        "docProps/core": f"{_PACKAGE_TYPE}.core-properties",
        **{f"word/{name}": f"{_WORD_TYPE}.{name}" for name in _SIDE_PARTS},
    }
    listed = "".join(
        f'<Override PartName="/{name}.xml" ContentType="{kind}+xml"/>'
        for name, kind in types.items()
    )
    return (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{_PACKAGE_TYPE}.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
        f'<Default Extension="png" ContentType="image/png"/>{listed}</Types>'
    )


def _relationships(links: Mapping[str, tuple[str, str]]) -> str:
    listed = "".join(
        f'<Relationship Id="{name}" Type="{kind}" Target="{target}"/>'
        for name, (kind, target) in links.items()
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{listed}</Relationships>'


def _styles(right_to_left: bool) -> str:
    def boxed(fill: str) -> str:
        edge = f'w:val="single" w:sz="4" w:space="4" w:color="{fill}"'  # pads the text
        edges = "".join(f"<w:{side} {edge}/>" for side in ("top", "left", "bottom", "right"))
        inset = '<w:ind w:left="90" w:right="90"/>'
        return f"<w:keepLines/><w:pBdr>{edges}</w:pBdr>{shading(fill)}{_spacing(80, 120)}{inset}"

    def heading(level: int, before: int) -> str:
        return f'{_KEEP}{_spacing(before, 100)}<w:outlineLvl w:val="{level}"/>'

    small = _font(9, _GREY)
    paragraphs = {  # by the names that Word knows its own styles by
        "Title": (_KEEP + _spacing(0, 60), _font(19, _BLUE, True)),
        "Subtitle": (_spacing(0, 40), _font(12, _BLUE)),
        "heading 1": (heading(0, 320), _font(14, _BLUE, True)),
        "heading 2": (heading(1, 220), _font(11, _BLUE, True)),
        "caption": ("<w:keepLines/>" + _spacing(60, 120), small),
        "Byline": ("", small),
        "Note": (_spacing(60, 120), small),
        "Pointer": ("", small),
        "Lead": (_spacing(160, 140), _font(11)),
        "Good": (boxed("EAF6EF"), ""),
        "Caution": (boxed("FFF5E0"), ""),
        "Poor": (boxed("FCEBE9"), ""),
        "Warning": (boxed("FFF5E0"), ""),
        "Figure": (_KEEP + _spacing(100, 0) + _CENTRED, ""),
        "Table Text": (_spacing(30, 30), _font(9)),
        "Table Number": (_spacing(30, 30) + '<w:jc w:val="right"/>', _font(9)),
        "Gap": (_spacing(0, 0), _font(5)),
        "Reference": (_spacing(0, 60) + '<w:ind w:left="400" w:hanging="400"/>', _font(9)),
        "Command": (shading("F3F5F7"), ""),
    }
    listed = "".join(
        f'<w:style w:type="paragraph" w:styleId="{name.title().replace(" ", "")}">'
        f'<w:name w:val="{name}"/><w:basedOn w:val="Normal"/><w:next w:val="Normal"/><w:qFormat/>'
        f"<w:pPr>{layout}</w:pPr><w:rPr>{font}</w:rPr></w:style>"
        for name, (layout, font) in paragraphs.items()
    )
    latin = "Tahoma" if right_to_left else "Calibri"  # every Windows and macOS has Tahoma's Persian
    rule = 'w:val="single" w:sz="4" w:space="0" w:color="D5DBE2"'
    return (
        "<w:docDefaults><w:rPrDefault><w:rPr>"
        f'<w:rFonts w:ascii="{latin}" w:hAnsi="{latin}" w:cs="Tahoma"/>{_font(10)}'
        '<w:lang w:val="en-GB" w:bidi="fa-IR"/></w:rPr></w:rPrDefault>'
        f"<w:pPrDefault><w:pPr>{_spacing(0, 120)}</w:pPr></w:pPrDefault></w:docDefaults>"
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/>'
        f"<w:qFormat/></w:style>{listed}"
        '<w:style w:type="character" w:styleId="Code"><w:name w:val="Code"/><w:rPr>'
        f'<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/>{_font(8)}</w:rPr></w:style>'
        '<w:style w:type="table" w:default="1" w:styleId="TableNormal">'
        f'<w:name w:val="Normal Table"/><w:tblPr>{_cell_margins(0)}</w:tblPr></w:style>'
        '<w:style w:type="table" w:styleId="KarizTable"><w:name w:val="Kariz Table"/>'
        f'<w:basedOn w:val="TableNormal"/><w:tblPr><w:tblBorders><w:bottom {rule}/>'
        f"<w:insideH {rule}/></w:tblBorders>{_cell_margins(90)}</w:tblPr></w:style>"
    )


def _font(points: int, colour: str = "", bold: bool = False) -> str:
    tint = f'<w:color w:val="{colour}"/>' if colour else ""
    size = f'w:val="{2 * points}"'
    return f"{'<w:b/><w:bCs/>' * bold}{tint}<w:sz {size}/><w:szCs {size}/>"


def _spacing(before: int, after: int) -> str:
    return f'<w:spacing w:before="{before}" w:after="{after}"/>'


def _cell_margins(width: int) -> str:
    size = f'w:w="{width}" w:type="dxa"'
    return f"<w:tblCellMar><w:left {size}/><w:right {size}/></w:tblCellMar>"
