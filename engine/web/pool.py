"""The processes that answer requests, one request each at a time.

Threads would not do: long work in one slows all the others, and cannot be stopped.
"""

from __future__ import annotations

import asyncio
import pickle
from collections.abc import AsyncIterator, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager
from typing import Any

from ..core.progress import Progress
from ..core.workers import Worker, interrupts_held, opened

_AT_FIRST = 2
_AT_MOST = 4


class Pool:
    def __init__(self, prepare: Callable[[], Callable[[Any], Any]]) -> None:
        """Each process calls `prepare` once, for the function that does a task. Its first task is None."""
        self._prepare = pickle.dumps(prepare)
        self._workers: set[Worker] = set()
        self._idle: asyncio.LifoQueue[Worker | Exception] = asyncio.LifoQueue()
        """The last to finish goes next, since its caches are the warmest."""
        self._starting: set[asyncio.Task[None]] = set()
        self._threads = ThreadPoolExecutor(2 * _AT_MOST)

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        self._fill()
        try:
            yield
        finally:
            for task in self._starting:
                task.cancel()
            for worker in list(self._workers):
                self._drop(worker)

    async def do(self, task: Any, listener: Callable[[Progress], None]) -> Any:
        """The answer. Cancelling this kills the process that is at work on it. Raises InputError if that dies."""
        worker = await self._free_worker()
        try:
            answer = await self._exchange(worker, [pickle.dumps(task)], listener)
        except BaseException:
            self._drop(worker)
            self._fill()
            raise
        self._idle.put_nowait(worker)
        return opened(answer)

    async def _free_worker(self) -> Worker:
        while True:
            self._fill()
            if self._idle.empty() and not self._starting and len(self._workers) < _AT_MOST:
                self._add()
            worker = await self._idle.get()
            if isinstance(worker, Exception):
                raise worker
            if worker.is_alive():
                return worker
            self._drop(worker)

    def _fill(self) -> None:
        while len(self._workers) < _AT_FIRST:
            self._add()

    def _add(self) -> None:
        with interrupts_held():
            worker = Worker(tells_progress=True)
        self._workers.add(worker)
        task = asyncio.create_task(self._warm(worker))
        self._starting.add(task)
        task.add_done_callback(self._starting.discard)

    async def _warm(self, worker: Worker) -> None:
        try:
            opened(await self._exchange(worker, [self._prepare, pickle.dumps(None)], lambda _: None))
        except Exception as error:
            self._drop(worker)
            self._idle.put_nowait(error)
        else:
            self._idle.put_nowait(worker)

    async def _exchange(self, worker: Worker, messages: list[bytes], listener: Callable[[Progress], None]) -> bytes:
        def exchange() -> bytes:
            for message in messages:
                worker.send(message)
            return worker.receive(listener)

        return await asyncio.get_running_loop().run_in_executor(self._threads, exchange)

    def _drop(self, worker: Worker) -> None:
        if worker in self._workers:
            self._workers.remove(worker)
            worker.kill()
