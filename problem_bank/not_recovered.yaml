# The numbered problems of the sources that are not in the bank, each with the reason.
psc/2.beams.Q2: The supports were given in a lost figure, and the page with its solution is missing.
psc/2.beams.Q3: The page that holds it is missing from the notes.
psc/2.beams.Q6: The page that holds it is missing from the notes.
psc/2.frames.b: The structure was given in a lost figure, and the page with its solution is missing.
psc/2.frames.d: The structure was given in a lost figure, and the page with its solution is missing.
psc/2.frames.f: The structure was given in a lost figure, and the page with its solution is missing.
psc/2.frames.Q2: Its figure is lost, and the solution printed next appears to be that of the following question, psc/2.frames.Q3.
psc/2.frames.Q4: The page that holds it is missing from the notes.
psc/2.frames.Q5: The figure is lost, and only the count of 34 for extensible members survives, with no working.
psc/2.frames.Q8: The page that holds it is missing from the notes.
psc/2.frames.Q9: The page that holds it is missing from the notes.
psc/2.frames.Q12: The figure is lost, and the working stops after the external indeterminacy of 5.
psc/2.frames.Q13: The page that holds it is missing from the notes.
psc/2.frames.Q14: Only the answer, 5 degrees of freedom, survives.
psc/2.frames.Q15: The figure is lost, and the answer of 11 has no working.
psc/2.frames.Q16: The structure was given in a lost figure, and the page with its solution is missing.
psc/2.frames.Q17: The page that holds it is missing from the notes.
psc/2.frames.Q19: The page that holds it is missing from the notes.
psc/2.frames.Q20: Only the last line of the working, 1 − 1 = 0, survives.
psc/2.trusses.Q2.b: The structure was given in a lost figure, and the page with its solution is missing.
psc/2.trusses.Q3: The figure is lost, and the answer of 17 has no working.
psc/3.a: The page that holds it is missing from the notes.
psc/3.b: The page that holds it is missing from the notes.
psc/3.c: The page that holds it is missing from the notes.
psc/3.d: Only the verdict survives; the structure was given in a lost figure.
psc/3.e: Only the verdict survives; the structure was given in a lost figure.
psc/3.f: Only the verdict survives; the structure was given in a lost figure.
psc/3.g: Only the verdict survives; the structure was given in a lost figure.
psc/3.h: Only the verdict survives; the structure was given in a lost figure.
psc/3.i: The page that holds it is missing from the notes.
psc/3.j: The page that holds it is missing from the notes.
psc/3.k: The page that holds it is missing from the notes.
psc/3.l: The page that holds it is missing from the notes.
psc/3.m: Only the verdict survives; the structure was given in a lost figure.
psc/3.trusses.Q1.a: Only the verdict survives; the structure was given in a lost figure.
psc/4.Q3: Only three member forces survive, which do not fix the truss.
psc/4.Q4: Only the heading of its solution survives.
psc/4.MS1: Only one reaction and one member force survive, which do not fix the truss.
psc/5.SE3: Only the answer, 27/EI at a free end, survives; it is printed straight after the working of psc/5.SE2.
psc/5.UL2: The cantilever's length and loads were in a lost figure, and none of the working survives.
psc/5.CT1: The frame was given in a lost figure, and none of the working survives.
psc/5.CT2: The frame was given in a lost figure, and the working stops at the dummy load.
psc/5.TR1: The figure and the table of forces are lost, and the sum of 0.494 mm does not fix the truss.
psc/6.SD2: The page that holds it is missing from the notes.
psc/8.E3: The question breaks off before the condition that fixes the answer, and its solution is missing.
test/7: The truss and its influence line were in a lost figure, and the test gives only the key, with no working.
university/1.A18: The source has no such question, as its numbering goes from 17 to 19.
workbook/3.3: The solution only equates member forces in a lost figure, and gives neither the layout nor where the load acts.
workbook/5.C6: The workbook prints no solution with this number, and goes from 5 to 7.
workbook/6.11: Only the answer, a hogging moment of 150 kN m, survives; the beam and the working were in lost figures.
workbook/6.20: Only the answer, four points of contraflexure, survives; the frame and its loads were in lost figures.
workbook/6.21: The workbook only refers to a book of GATE solutions for 2004.
workbook/6.22: The workbook only refers to a book of GATE solutions for 2006.
workbook/6.24: The solution says that all the statements about moment distribution are true, but does not give them.
workbook/8.4: Only the answer's letter is printed.
workbook/8.18: The workbook only refers to a book of ESE solutions for 2008.
workbook/8.19: The workbook only refers to a book of ESE solutions for 2013.
workbook/8.20: The workbook prints no solution with this number, and goes from 19 to 21.
workbook/8.23: Only the answer's letter is printed.
workbook/11.4: The structure, its coordinates and the value of the stiffness coefficient were all in lost figures.
workbook/9.4: The workbook prints no solution with this number, and goes from 3 to 5.
workbook/9.6: The workbook only refers to a book of GATE solutions.
workbook/9.7: The workbook only refers to a book of GATE solutions.
workbook/9.8: The workbook only refers to a book of GATE solutions.
workbook/9.C3: The workbook prints no solution with this number, and goes from 2 to 4.
workbook/10.9: The solution is one line about resolving into an axial force, and does not say of what structure or load.
