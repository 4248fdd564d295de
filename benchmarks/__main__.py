import os
from pathlib import Path

import click

from benchmarks import scale, tate


@click.command()
@click.option("--size", "sizes", type=int, multiple=True, default=(100_000, 1_000_000))
@click.option("--only", type=click.Choice(["tate", "scale"]))
@click.option("--work", type=click.Path(path_type=Path), default=Path("build/bench"))
@click.option("--reuse", is_flag=True, help="Keep generated catalogues from an earlier run.")
def main(sizes: tuple[int, ...], only: str | None, work: Path, reuse: bool) -> None:
    """Measure Stratalog over HTTP on loopback: against Datasette on Tate, and at scale."""
    work = work.resolve()
    work.mkdir(parents=True, exist_ok=True)
    corpus = Path(os.environ.get("STRATALOG_CORPUS", "../shared/corpus")).resolve()
    if only != "scale" and corpus.is_dir():
        tate.compare(corpus, work)
    elif only != "scale":
        click.echo(f"Tate is left out: there is no corpus at {corpus}. Set STRATALOG_CORPUS.")
    for size in sizes if only != "tate" else ():
        scale.measure(size, work, reuse=reuse)


main()
