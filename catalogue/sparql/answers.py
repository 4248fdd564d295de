"""A query's answer, kept on disk, in each format that it can be given in."""

import tempfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import IO, Any

from pyoxigraph import QueryResultsFormat, QuerySolutions, RdfFormat, parse, parse_query_results

from catalogue.formats.rdf.parsing import from_oxigraph
from catalogue.formats.rdf.serialising import NOT_IN_XML, SYNTAXES, serialise

RESULT_TYPES = {
    "json": "application/sparql-results+json",
    "xml": "application/sparql-results+xml",
    "csv": "text/csv",
    "tsv": "text/tab-separated-values",
}
GRAPH_TYPES = {name: each.media_type for name, each in SYNTAXES.items() if not each.has_graphs}


@dataclass
class Answer:
    """`content` is N-Triples for a graph, and otherwise TSV."""

    content: IO[bytes]
    is_graph: bool
    is_boolean: bool

    def close(self) -> None:
        self.content.close()

    @property
    def media_types(self) -> dict[str, str]:
        """By format name, the default first."""
        return GRAPH_TYPES if self.is_graph else RESULT_TYPES

    def written(self, name: str, prefixes: Mapping[str, str]) -> IO[bytes]:
        """A temporary file, at its start."""
        self.content.seek(0)
        output = tempfile.TemporaryFile()  # noqa: SIM115 - the caller's to close
        if self.is_graph:
            output.writelines(serialise(map(from_oxigraph, self._triples()), name, prefixes))
        else:
            with tempfile.TemporaryFile() as fit:
                if name == "xml":
                    fit.writelines(map(_fit_for_xml, self.content))
                    fit.seek(0)
                source = fit if name == "xml" else self.content
                wanted = QueryResultsFormat.from_media_type(RESULT_TYPES[name])
                parse_query_results(source, QueryResultsFormat.TSV).serialize(output, wanted)
        output.seek(0)
        return output

    def truth(self) -> bool:
        self.content.seek(0)
        return self.content.read().strip() == b"true"

    def table(self, most: int) -> tuple[list[str], list[list[Any]], int]:
        """The column names, the first rows as Oxigraph's terms, and how many rows there are."""
        self.content.seek(0)
        lines = sum(1 for _ in self.content)
        self.content.seek(0)
        if self.is_graph:
            rows = [list(quad.triple) for quad in islice(self._triples(), most)]
            return ["subject", "predicate", "object"], rows, lines
        solutions = parse_query_results(self.content, QueryResultsFormat.TSV)
        assert isinstance(solutions, QuerySolutions)
        names = [variable.value for variable in solutions.variables]
        return names, [[row[n] for n in names] for row in islice(solutions, most)], lines - 1

    def _triples(self) -> Iterator[Any]:
        return parse(self.content, RdfFormat.N_TRIPLES, lenient=True)


def _fit_for_xml(row: bytes) -> bytes:
    return NOT_IN_XML.sub("\ufffd", row.decode()).encode()
