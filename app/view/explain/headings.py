"""What a step and a method are called. A course has phases only where it needs them."""

from app.typeset.text import Text
from app.view.table.frames import has_phases
from app.view.table.memo import per_step
from app.view.table.moment import Moment
from app.words import first_known, knows, say, title
from solver import Trace
from solver.methods.dual import DUAL
from solver.methods.primal import PRIMAL


@per_step
def stage_heading(moment: Moment) -> Text:
    step, frame, setup = moment.tabled.step, moment.frame, moment.step.state.setup
    if knows(f"frame.{frame}.heading"):
        return say(f"frame.{frame}.heading")
    name = step.stage.name
    if setup.penalised and setup.artificials and step.stage == PRIMAL:
        name = "big-m"
    keys = (f"frame.{frame}.title", f"stage.{name}.title", "stage.any.title")
    stage = say(first_known(*keys))
    if not has_phases(moment.trace, moment.index):
        return say("heading.plain", stage=stage)
    return say("heading.phase", phase=1 if moment.in_phase_one else step.phase, stage=stage)


def method_title(trace: Trace) -> str:
    """With no phase 1 to tell them apart, the methods are just the simplex method or its dual."""
    first = trace.steps[0]
    setup = first.state.setup
    plain = {PRIMAL: "simplex", DUAL: "dual-simplex"}.get(first.stage)
    return title("method", plain if plain and not setup.artificials else setup.method)
