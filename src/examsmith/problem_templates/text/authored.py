"""Authors' text: one version per language, and statements with `{{ gaps }}` for a student's values."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from itertools import islice
from typing import Any

from jinja2 import StrictUndefined, Template, TemplateError, TemplateSyntaxError, nodes
from jinja2.sandbox import SandboxedEnvironment

from examsmith import limits
from examsmith.errors import InputError, Place, did_you_mean
from examsmith.problem_templates.readers.yaml_file import Entry
from examsmith.solver.formula.tree import ENTRY
from examsmith.translation import _

ANY_LANGUAGE = ""

_ALLOWED = (nodes.Output, nodes.TemplateData, nodes.Name, nodes.Getattr, nodes.Const, nodes.List, nodes.For, nodes.If)
_ALLOWED_IN_TESTS = (nodes.CondExpr, nodes.Compare, nodes.Operand, nodes.And, nodes.Or, nodes.Not, nodes.Neg)
_INDEXING = (nodes.Getitem, nodes.Tuple)
_LOOP_ATTRIBUTES = ("index", "first", "last")


@dataclass(frozen=True)
class Text:
    """Markdown with $LaTeX$. A language that is missing falls back to English, or else to the first one written."""

    versions: Mapping[str, str] = field(default_factory=dict, hash=False)
    place: Place = field(default=Place(), compare=False)

    def __call__(self, language: str) -> str:
        return self.versions.get(self.version_for(language), "")

    def version_for(self, language: str) -> str:
        """Return the language of the version that is printed when this one is asked for."""
        if language in self.versions:
            return language
        return next((each for each in ("en", *self.versions) if each in self.versions), language)

    def __bool__(self) -> bool:
        return bool(self.versions)

    def covers(self, language: str) -> bool:
        return not self.versions or language in self.versions or ANY_LANGUAGE in self.versions


@dataclass(frozen=True)
class Statement(Text):
    templates: Mapping[str, Template] = field(default_factory=dict, compare=False)
    names: frozenset[str] = frozenset()
    printed_whole: frozenset[str] = frozenset()  # as {{ name }}, and not only in a test or by a column

    def fill(self, language: str, values: Mapping[str, object]) -> str:
        """Return the Markdown with each gap replaced by its value's `str`. Escaping is left to the renderers."""
        if not self.templates:
            return ""
        turns = 0

        def within_limit(items: Iterable[Any]) -> list[Any]:
            nonlocal turns
            taken = list(islice(items, limits.STATEMENT_LOOP_TURNS + 1))
            turns += len(taken)
            if turns > limits.STATEMENT_LOOP_TURNS:
                raise ValueError(_("its loops turn more than {limit} times", limit=limits.STATEMENT_LOOP_TURNS))
            return taken

        template = self.templates[self.version_for(language)]
        names = {**values, "_counted": within_limit, "range": lambda *ends: range(*map(int, ends))}
        pieces = []
        length = 0
        try:
            for piece in template.generate(names):
                pieces.append(piece)
                length += len(piece)
                if length > limits.STATEMENT_LENGTH:
                    raise InputError(
                        _("the text grows past {limit} characters", limit=limits.STATEMENT_LENGTH), place=self.place
                    )
        except (TemplateError, TypeError, ValueError, OverflowError) as error:
            raise InputError(_("cannot fill in the text: {error}", error=error), place=self.place) from None
        return "".join(pieces)


NO_TEXT, NO_STATEMENT = Text(), Statement()


def _by_language(entry: Entry | None) -> Mapping[str, Entry]:
    if entry is None:
        return {}
    versions = entry.content if isinstance(entry.content, Mapping) else {ANY_LANGUAGE: entry}
    for language, version in versions.items():
        if language and not (len(language) == 2 and language.islower()):
            raise version.error(
                _("'{language}' is not a language code", language=language),
                _("Write en, tr or de. Quote text with ': ' in it."),
            )
        if len(version.text()) > limits.STATEMENT_LENGTH:
            raise version.error(_("the text is longer than {limit} characters", limit=limits.STATEMENT_LENGTH))
    return {language: version for language, version in versions.items() if version.text()}


def read_text(entry: Entry | None) -> Text:
    versions = _by_language(entry)
    for version in versions.values():
        if "{{ " in version.text():
            raise version.error(
                _("values cannot be printed here"), _("Use {{{{ name }}}} in `text` or in a step's `note`.")
            )
    return Text({language: version.text() for language, version in versions.items()}, entry.place if entry else Place())


def read_statement(entry: Entry | None, attributes: Mapping[str, Collection[str]]) -> Statement:
    """`attributes` has the names that the text may print, each with what may follow it after a dot."""
    versions = _by_language(entry)
    templates: dict[str, Template] = {}
    names: set[str] = set()
    whole: set[str] = set()
    for language, version in versions.items():
        try:
            tree = _environment().parse(version.text())
            with version.blamed():
                names |= _checked_names(tree, attributes)
            gaps = (gap for output in tree.find_all(nodes.Output) for gap in output.nodes)
            whole |= {gap.name for gap in gaps if isinstance(gap, nodes.Name)}
            for loop in list(tree.find_all(nodes.For)):
                loop.iter = nodes.Call(nodes.Name("_counted", "load"), [loop.iter], [], None, None)
            tree.set_lineno(1).set_environment(_environment())
            templates[language] = _environment().from_string(tree)
        except (TemplateSyntaxError, RecursionError, SyntaxError) as error:
            mend = _("A gap is written {{{{ name }}}}. In LaTeX, part two opening braces with a space.")
            raise version.error(
                _("cannot read the gaps in this text: {reason}", reason=getattr(error, "message", error)), mend
            ) from None
    texts = {language: version.text() for language, version in versions.items()}
    return Statement(texts, entry.place if entry else Place(), templates, frozenset(names), frozenset(whole))


def _checked_names(tree: nodes.Template, attributes: Mapping[str, Collection[str]]) -> set[str]:
    """Allow printing, `if` and `for`, and nothing that computes: a key rests on the givens as printed."""
    own = {name.name for name in tree.find_all(nodes.Name) if name.ctx == "store"} | {"range", "loop"}
    everywhere = {*_LOOP_ATTRIBUTES, *(attribute for allowed in attributes.values() for attribute in allowed)}
    looped = {id(loop.iter) for loop in tree.find_all(nodes.For)}  # elsewhere, nothing would count a range's turns
    entries = list(tree.find_all(nodes.Getitem))
    for entry in entries:
        if not (isinstance(entry.node, nodes.Name) and ENTRY in attributes.get(entry.node.name, ())):
            raise InputError(_("only a list, a vector or a matrix has entries"), _("Write x[3] or A[1, 2]."))
    indexed = {entry.node.name for entry in entries if isinstance(entry.node, nodes.Name)}
    indexing = {id(node) for entry in entries for node in (entry, entry.arg) if isinstance(node, _INDEXING)}
    for node in tree.find_all(nodes.Node):
        if id(node) in indexing:
            continue
        is_range = isinstance(node, nodes.Call) and getattr(node.node, "name", "") == "range" and id(node) in looped
        if not (is_range or isinstance(node, _ALLOWED + _ALLOWED_IN_TESTS)) or getattr(node, "recursive", False):
            mend = _("A gap prints a name; {{% if %}} and {{% for %}} work too. To print a sum, add a derived given.")
            raise InputError(_("the text tries to compute"), mend)
        if isinstance(node, nodes.Name) and node.name == "_counted":
            raise InputError(_("'_counted' cannot be a name in the text"), _("Choose another."))
        if isinstance(node, nodes.Name) and node.name not in attributes and node.name not in own:
            mend = f"{did_you_mean(node.name, attributes)} {_('A statement prints givens, never steps.')}".strip()
            raise InputError(_("unknown name '{name}' in the text", name=node.name), mend)
        if isinstance(node, nodes.Name) and node.ctx == "store" and node.name in indexed:
            raise InputError(_("only a list, a vector or a matrix has entries"), _("Write x[3] or A[1, 2]."))
        if isinstance(node, nodes.Getattr):
            allowed = attributes.get(getattr(node.node, "name", ""), everywhere)
            if node.attr not in allowed:
                raise InputError(
                    _("unknown part '.{attr}' in the text", attr=node.attr), did_you_mean(node.attr, allowed)
                )
    return {name.name for name in tree.find_all(nodes.Name) if name.name in attributes}


@cache
def _environment() -> SandboxedEnvironment:
    # Jinja's own comment marks, {# and #}, occur in LaTeX.
    environment = SandboxedEnvironment(undefined=StrictUndefined, comment_start_string="{#-", comment_end_string="-#}")
    environment.globals.clear()
    return environment
