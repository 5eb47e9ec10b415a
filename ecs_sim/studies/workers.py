"""Carries out the jobs of a sweep: here, or on the workers of a Dask cluster."""

import contextlib
import itertools
import logging
from collections.abc import Generator, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar

from components import InputError, RunError
from ecs_sim import loop
from ecs_sim.evacuation import Evacuation
from ecs_sim.extras import require
from ecs_sim.simulation import Simulation
from ecs_sim.studies.design import Job
from ecs_sim.studies.outcome import Outcome

log = logging.getLogger("ecs_sim")

K = TypeVar("K")
Result = dict[str, Any]  # the figures of an Outcome, or an "error"
_CONNECTING = 15  # s
_AHEAD = 3  # jobs handed out per thread of the cluster
_one_at_a_time = ThreadPoolExecutor(1)  # Taichi is not made for several threads of Python


def simulate(job: Job) -> Result:
    try:
        sim, outcome = Simulation(job.scene, threads=1, **job.options), Outcome()
        outcome.add(sim.state)
        sim.listeners.append(outcome.add)
        endings = [Evacuation(sim, ends_run=sim.can_empty), loop.Until(sim.kind.is_over)]
        loop.run(sim, endings, sim.steps_in(job.duration))
    except (InputError, RunError) as error:
        return {"error": str(error)}
    return outcome.figures()


def serially(jobs: Iterator[tuple[K, Job]]) -> Generator[tuple[K, Result], None, None]:
    return ((key, simulate(job)) for key, job in jobs)


def on_cluster(
    jobs: Iterator[tuple[K, Job]], scheduler: str | None, workers: int | None
) -> Generator[tuple[K, Result], None, None]:
    """In the order they finish. Dask gives the job of a worker that dies to another."""
    distributed = require("distributed", "sweep", "a sweep that is not --serial")
    with _client(distributed, scheduler, workers) as client:
        keys: dict[Any, K] = {}  # by future
        finishing = distributed.as_completed()

        def hand_out() -> None:
            room = _AHEAD * max(sum(client.nthreads().values()), 1) - len(keys)
            for key, job in itertools.islice(jobs, max(room, 0)):
                future = client.submit(_Task(job), pure=False)
                keys[future] = key
                finishing.add(future)

        hand_out()
        for future in finishing:
            if future.status in ("cancelled", "lost") and client.status != "running":
                raise RunError(f"the scheduler at {scheduler} has gone")
            try:
                result = future.result()
            except Exception as error:  # whatever ended one run must not end the rest
                result = {"error": f"{type(error).__name__}: {error}"}
            yield keys.pop(future), result
            try:
                hand_out()
            except OSError:
                raise RunError(f"the scheduler at {scheduler} has gone") from None


class _Task:
    """Keeps Dask from looking through a scene for tasks of its own."""

    def __init__(self, job: Job) -> None:
        self._job = job

    def __call__(self) -> Result:
        return _one_at_a_time.submit(simulate, self._job).result()


@contextlib.contextmanager
def _client(distributed: Any, scheduler: str | None, workers: int | None) -> Iterator[Any]:
    logging.getLogger("distributed").setLevel(logging.CRITICAL)  # it logs tracebacks of its own
    with contextlib.ExitStack() as stack:
        cluster = scheduler or stack.enter_context(
            distributed.LocalCluster(
                n_workers=workers,
                threads_per_worker=1,
                host="127.0.0.1",
                dashboard_address="127.0.0.1:0",  # it serves status pages anyway
                scheduler_kwargs={"dashboard": False},
                silence_logs=logging.CRITICAL,
            )
        )
        try:
            client = stack.enter_context(distributed.Client(cluster, timeout=_CONNECTING))
        except (OSError, ValueError) as error:
            raise InputError(f"cannot reach a Dask scheduler at {scheduler}: {error}") from None
        if scheduler and not client.nthreads():
            log.info("the cluster has no workers yet; waiting for some")
        yield client
