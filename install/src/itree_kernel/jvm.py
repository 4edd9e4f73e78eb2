"""The options and environment that the JVM gets, and the hand-over to it."""

import os
import sys

from itree_kernel import Problem
from itree_kernel.files import JAR
from itree_kernel.java import Java

_MEGABYTES = {"m": 1, "g": 1024}
_SMALLEST_HEAP_MEGABYTES = 64

# By default the JVM spends a core on optimising javac while the first cells wait for it.
# A search passes these counts within its first moments.
_PATIENT_OPTIMISER = [
    "-XX:Tier4InvocationThreshold=100000",
    "-XX:Tier4MinInvocationThreshold=20000",
    "-XX:Tier4CompileThreshold=200000",
    "-XX:Tier4BackEdgeThreshold=400000",
]

# With its default, the optimiser takes one of two cores for the first seconds of `itree check`.
_THRIFTY_OPTIMISER = ["-XX:FreqInlineSize=120"]


def command(java: Java, arguments: list[str], archive_options: list[str]) -> list[str]:
    """The command that runs the jar with these arguments, tuned for the first of them."""
    if not os.path.isfile(JAR):
        raise Problem(f"{JAR} is missing. Install the package again.")
    is_kernel = arguments[0] in ("kernel", "train")
    return [
        java.tool("java"),
        *tuning(is_kernel),
        *archive_options,
        # The JVM's own remarks would otherwise land in the middle of `--json`.
        "-Xlog:disable",
        "-XX:+DisplayVMOutputToStderr",
        "-XX:-UsePerfData",
        *(f"-D{name}.encoding=UTF-8" for name in ("file", "stdout", "stderr")),
        *(f"-Dsun.{name}.encoding=UTF-8" for name in ("stdout", "stderr")),
        "-jar",
        JAR,
        *arguments,
    ]


def tuning(is_kernel: bool) -> list[str]:
    """The options of the collector, the heap and the optimiser."""
    optimiser = _PATIENT_OPTIMISER if is_kernel else _THRIFTY_OPTIMISER
    return [*_collector(is_kernel), *heap_options(is_kernel), *optimiser]


def heap_options(is_kernel: bool) -> list[str]:
    limit = os.environ.get("ITREE_MAX_HEAP", "").strip()
    start = ["-Xms48m"] if is_kernel else []
    if not limit:
        # Left alone, the parallel collector lets garbage take gigabytes.
        young = [] if is_kernel else ["-XX:MaxNewSize=128m"]
        share = f"-XX:MaxRAMPercentage={50 if is_kernel else 75}"
        # Asking for compressed pointers keeps the share of a very large machine below 32 GB.
        return [*start, *young, share, "-XX:+UseCompressedOops"]
    size = limit.lower().removesuffix("b")
    number, unit = size[:-1], size[-1:]
    megabytes = int(number) * _MEGABYTES.get(unit, 0) if number.isdecimal() else 0
    if megabytes < _SMALLEST_HEAP_MEGABYTES:
        raise Problem(
            f"ITREE_MAX_HEAP is '{limit}'. Set it to a whole number of megabytes or gigabytes, "
            f"such as 512m or 4g, and no less than {_SMALLEST_HEAP_MEGABYTES}m."
        )
    return [*start, f"-Xmx{megabytes}m"]


def _collector(is_kernel: bool) -> list[str]:
    variables = ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
    users = [option for name in variables for option in os.environ.get(name, "").split()]
    if any(option.startswith("-XX:+Use") and option.endswith("GC") for option in users):
        return []  # the JVM refuses to start with two collectors
    if is_kernel:
        return ["-XX:+UseSerialGC"]
    huge_pages = ["-XX:+UseTransparentHugePages"] if sys.platform == "linux" else []
    return ["-XX:+UseParallelGC", *huge_pages]


def environment() -> dict[str, str]:
    variables = dict(os.environ)
    if sys.platform == "linux":
        # Java decodes arguments and file names by the locale, and no option overrides that.
        variables["LC_ALL"] = "C.UTF-8"
    if sys.platform == "win32":
        # There it is a handle, which this launcher watches. The kernel watches the launcher.
        variables.pop("JPY_PARENT_PID", None)
    return variables
