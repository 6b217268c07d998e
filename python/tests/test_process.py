"""How the JVM lives in a Python process. Each test needs a process of its own."""

import sys
import textwrap

import pytest

from graphs import python

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="these use fork, signals and shell scripts")


def script(source, **variables):
    """The lines that a script prints. It must succeed, and leave standard error empty."""
    done = python("-c", textwrap.dedent(source), **variables)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.splitlines()


def test_java_starts_on_first_use_in_silence_and_leaves_signals_alone():
    assert script("""
        import signal, sys, threading
        import jpype, numpy, ohmic
        print(jpype.isJVMStarted(), {"pandas", "networkx", "pyarrow"} & set(sys.modules))
        signal.signal(signal.SIGTERM, lambda *_: print("handled"))
        first = threading.Thread(target=lambda: print(ohmic.sparsify(numpy.ones((1000, 1000))).kernels))
        first.start()
        first.join()
        ohmic.leverage_scores(numpy.eye(3))
        signal.raise_signal(signal.SIGTERM)
        memory = jpype.JClass("java.lang.management.ManagementFactory").getOperatingSystemMXBean().getTotalMemorySize()
        print(0.4 < jpype.JClass("java.lang.Runtime").getRuntime().maxMemory() / memory <= 0.5)
    """) == ["False set()", "vector", "handled", "True"]


def test_ctrl_c_stops_java_and_leaves_it_usable():
    assert script("""
        import os, signal, threading, time
        import jpype, numpy, ohmic
        signal.signal(signal.SIGINT, signal.default_int_handler)
        ohmic.sparsify("sample:karate")

        def at_work():
            stacks = jpype.JClass("java.lang.Thread").getAllStackTraces().values()
            return any("dev.ohmic.solvers" in str(frame) for stack in stacks for frame in stack)

        def press():
            while not at_work():
                time.sleep(0.05)
            os.kill(os.getpid(), signal.SIGINT)

        threading.Thread(target=press).start()
        try:
            ohmic.resistances(numpy.random.default_rng(0).integers(0, 50_000, (2, 500_000)), projections=2**20)
        except KeyboardInterrupt:
            print("stopped", at_work())
        print(ohmic.sparsify("sample:karate").edges)
    """) == ["stopped False", "78"]


def test_a_fork_gets_a_message_and_can_still_end():
    lines = script("""
        import gc, os, sys, warnings
        import ohmic
        warnings.simplefilter("ignore", DeprecationWarning)
        solver = ohmic.LaplacianSolver("sample:karate")
        if os.fork() == 0:
            for call in (lambda: ohmic.sparsify("sample:karate"), lambda: solver.solve({})):
                try:
                    call()
                except RuntimeError as refused:
                    print(refused)
            del solver
            ballast = b"x" * 300_000_000
            gc.collect()
            sys.exit(3)
        print(os.waitstatus_to_exitcode(os.wait()[1]), ohmic.sparsify("sample:karate").edges)
    """)
    assert ["multiprocessing.get_context('spawn')" in line for line in lines[:2]] == [True, True]
    assert lines[2:] == ["3 78"]


def test_a_small_heap_streams_a_file_and_says_what_to_do_for_a_matrix(tmp_path):
    lines = script(
        f"""
        import numpy, ohmic
        path = {str(tmp_path / "clique.tsv")!r}
        pairs = numpy.transpose(numpy.triu_indices(1200, 1))
        with open(path, "w") as out:
            out.writelines(map("{{}} {{}}\\n".format, *pairs.T.tolist()))
        result = ohmic.sparsify(path)
        print(result.streamed, numpy.array_equal(pairs[result.indices].T, [result.sources, result.targets]))
        checked = ohmic.verify(path, result, clusters=2)
        print(checked.streamed, abs(checked.distortion - result.distortion) < 0.03)
        try:
            ohmic.sparsify(numpy.ones((2700, 2700)))
        except MemoryError as full:
            print(full)
        """,
        JAVA_OPTS="-Xmx48m",
    )
    assert lines[:2] == ["True True"] * 2
    assert "as in JAVA_OPTS=-Xmx1g" in lines[2]


def test_a_jvm_that_other_code_started_is_used():
    assert script("""
        import jpype, ohmic
        jpype.startJVM()
        print(ohmic.sparsify("sample:karate").edges)
    """) == ["78"]


def test_the_main_thread_keeps_its_stack():
    assert script("""
        import pickle, sys, ohmic
        ohmic.sparsify("sample:karate")
        sys.setrecursionlimit(100_000)
        nested = []
        for _ in range(10_000):
            nested = [nested]
        try:
            pickle.dumps(nested)
        except RecursionError:  # Some versions of Python have a limit of their own.
            pass
        print("alive")
    """) == ["alive"]


@pytest.mark.parametrize("variable", ["JAVA_OPTS", "JDK_JAVA_OPTIONS"])
@pytest.mark.parametrize("in_a_file", [False, True])
def test_options_are_taken_as_the_java_program_takes_them(variable, in_a_file, tmp_path):
    options = "-server -XX:+UseG1GC --add-opens java.base/java.lang=ALL-UNNAMED -cp elsewhere"
    (tmp_path / "options").write_text(f"# For Ohmic's tests\n{options}\n")
    assert script(
        """
        import jpype, ohmic
        print(ohmic.sparsify("sample:karate").edges)
        beans = jpype.JClass("java.lang.management.ManagementFactory")
        print(str(beans.getGarbageCollectorMXBeans()[0].getName()).split()[0])
        print(jpype.JClass("java.lang.String").class_.getModule().isOpen(
            "java.lang", jpype.JClass("dev.ohmic.graph.Labels").class_.getModule()))
        """,
        **{variable: f"@{tmp_path}/options" if in_a_file else options},
    ) == ["78", "G1", "True"]


@pytest.mark.parametrize(
    "variables", [{"LC_ALL": "C"}, {"LANG": "xx_XX.UTF-8"}, {"LANG": "C.UTF-8", "LC_TIME": "xx_XX"}]
)
def test_any_file_name_opens_in_any_locale(variables, tmp_path):
    path, variables = tmp_path / "Köln 東京.tsv", {"LC_ALL": None, "LC_CTYPE": None} | variables
    path.write_text("1 2\n2 3\n")
    source = f"import os, ohmic; print(ohmic.sparsify({str(path)!a}).edges, os.environ.get('LC_ALL'))"
    assert script(source, **variables) == [f"2 {variables['LC_ALL']}"]
    done = python("-m", "ohmic", "convert", path, "-o", path.with_suffix(".csv"), **variables)
    assert done.returncode == 0, done.stderr
    assert path.with_suffix(".csv").read_text().split()[1:] == ["1,2,Undirected", "2,3,Undirected"]


def refusal(**variables):
    return "\n".join(
        script(
            """
            import sys, ohmic
            sys.prefix = "/absent"
            try:
                ohmic.sparsify("sample:karate")
            except RuntimeError as refused:
                print(refused)
            """,
            **variables,
        )
    )


def test_a_java_that_cannot_start_says_what_to_do(tmp_path):
    assert "Java was not found. Install Java 17 or later" in refusal(PATH=tmp_path, JAVA_HOME=None)
    assert f"JAVA_HOME is {tmp_path}, which has no bin/java" in refusal(JAVA_HOME=tmp_path)
    assert "Check JAVA_OPTS" in refusal(JAVA_OPTS="-Xmxlots")
    old = tmp_path / "java"
    old.write_text("#!/bin/sh\n[ $# = 2 ] && echo '    java.specification.version = 1.8'\n")
    old.chmod(0o755)
    assert "is Java 8, which is too old" in refusal(PATH=tmp_path, JAVA_HOME=None)
