"""Every kind of question."""

from permscope.quiz.claims import IsBase, IsHomomorphism, IsMember, IsTrivial
from permscope.quiz.counting import FactorsQuestion, OrbitCount, Order
from permscope.quiz.elements import FailingRelator, GeneratingSet, ImageOf, PreimageOf, StrongGenerators
from permscope.quiz.points import Base, BlockSystemQuestion, Orbit

AnyQuestion = (
    Order
    | OrbitCount
    | FactorsQuestion
    | Orbit
    | BlockSystemQuestion
    | Base
    | ImageOf
    | PreimageOf
    | GeneratingSet
    | StrongGenerators
    | FailingRelator
    | IsMember
    | IsBase
    | IsTrivial
    | IsHomomorphism
)
