"""The processor time that goes on requests after their clients have left."""

import random
from contextlib import suppress

import click
import httpx

from benchmarks.local import serving
from benchmarks.problems import dense
from solver.writer.text import write_text

PATIENCE = 1.5  # seconds until a client leaves


def knapsack(seed: int) -> str:
    """Even weights never make up an odd total, which branching finds out the long way."""
    rng = random.Random(seed)
    total = " + ".join(f"{2 * rng.randint(50, 99)}x{j}" for j in range(30))
    return f"max {total}\n{total} = 2001\nbinary {', '.join(f'x{j}' for j in range(30))}"


@click.command()
def main() -> None:
    kinds = {
        "solve": [write_text(dense(200, seed)) for seed in range(3)],
        "integer": [knapsack(seed) for seed in range(3)],
    }
    click.echo("| Three abandoned requests | In all | After the last has left |\n|---|---|---|")
    with serving() as server:
        for name, problems in kinds.items():
            url, begin = f"http://127.0.0.1:{server.port}/api/v1/{name}", server.wait_until_idle()
            for problem in problems:
                with suppress(httpx.ReadTimeout):
                    reply = httpx.post(url, json={"problem": problem}, timeout=PATIENCE)
                    raise click.ClickException(f"Answered too soon, with {reply.status_code}.")
            left, end = server.processor_seconds(), server.wait_until_idle()
            click.echo(f"| `/api/v1/{name}` | {end - begin:.2f} s | {end - left:.2f} s |")


if __name__ == "__main__":
    main()
