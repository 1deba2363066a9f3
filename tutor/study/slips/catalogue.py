"""Every slip, the most particular first."""

from tutor.study.slips.general import GENERAL
from tutor.study.slips.structures import STRUCTURES

SLIPS = (*STRUCTURES, *GENERAL)
