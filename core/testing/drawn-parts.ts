import { expect } from 'vitest';
import { starterData } from '../data/nc-data';
import { PRESETS } from '../data/preset';
import { programOf } from '../language/program-text';
import { drawingOf } from '../training/drawing/drawing-of';
import { partShapeOf } from '../training/drawing/shape/part-shape';
import { machineFreely } from '../training/grading/machining';
import { textFor } from './language-files';
import { libraryOf } from './run';
import { sample, SAMPLE_FILES } from './samples';

export function english(key, parameters = {}) {
  return textFor(key).replace(/\{(\w+)\}/g, (_, name) => parameters[name]);
}

/** Runs a program with the starter tools, and gives the shape of its part. */
export function shapeOf({ machine, program, files = {} }) {
  const submission = {
    main: programOf('MAIN', `${program}\nM30`),
    library: libraryOf({ ...SAMPLE_FILES, ...files }),
  };
  const machining = machineFreely(submission, machine, starterData(PRESETS[machine]));
  expect(machining.alarm).toBeUndefined();
  return partShapeOf(machining, machining.job.blank);
}

export function drawn(part, title = 'Part', texts = english) {
  return drawingOf(shapeOf(part), { title, toleranceMm: 0.1 }, texts);
}

const tool = (name) => `G0 Z50\nT="${name}" M6\nS3000 F400 M3`;

export const milled = (blocks, blank = '"BOX",112,0,-20,,0,0,100,70') => ({
  machine: 'mill',
  program: `G17 G54 G90\nWORKPIECE(,,,${blank})\n${blocks.replace(/^@(.*)$/gm, (_, name) => tool(name))}`,
});

const insert = (name) => `G0 G40 X100 Z60\nT="${name}" D1\nG97 S900 M4 F0.2`;

export const turned = (blocks, blank = '"CYLINDER",192,1,-100,-80,50') => ({
  machine: 'lathe',
  program:
    `G18 G54 G90 G95 DIAMON\nWORKPIECE(,,,${blank})\n@ROUGHING_80\nG0 X64 Z0\nG1 X-1.6\nG0 Z2\n${blocks}`.replace(
      /^@(.*)$/gm,
      (_, name) => insert(name),
    ),
});

/** Roughs by the same contour, farther out. */
const outside = (contour) => `@FINISHING_35
FOR R1=0 TO 4
TRANS X=(4-R1)*5
G0 X70 Z4
${contour}
G0 G40 X70
ENDFOR
TRANS`;

const CENTRED = '"RECTANGLE",64,0,-20,,80,100';

export const PARTS = {
  coverPlate: { machine: 'mill', program: sample('COVER_PLATE.WPD/COVER_PLATE.MPF') },
  threadedPin: { machine: 'lathe', program: sample('THREADED_PIN.WPD/THREADED_PIN.MPF') },
  hexagon: { machine: 'turnmill', program: sample('HEXAGON.WPD/HEXAGON.MPF') },
  pockets: milled(`@ENDMILL_10
POCKET3(10,0,1,-6,44,32,8,30,35,0,3,0.2,0.1,400,200,0,21,6,,,,3,1)
POCKET3(10,0,1,-6,44,32,8,30,35,0,6,0.2,0.1,400,200,0,12,6)
POCKET4(10,-6,1,-12,9,30,35,3,0,0,400,200,0,11,5)
POCKET3(10,0,1,-4,30,18,6,76,40,60,4,0,0,400,200,0,11,6)`),
  slots: milled(
    `@ENDMILL_6
SLOT2(10,0,1,-4,,3,70,8,0,0,30,10,120,200,400,4,2,0,0)
SLOT1(10,0,1,-7,,1,28,10,-20,0,6,0,0,200,400,4,2,0,0)
G0 Z5
X44 Y-50
Z-3
G1 Y50`,
    CENTRED,
  ),
  flange: milled(
    `@ENDMILL_16
G0 X55 Y0
Z-8
FOR R1=0 TO 1
G1 X=38-R1*10
G2 I=R1*10-38
ENDFOR
G0 Z10
POCKET4(10,0,1,-21,11,0,0,7,0,0,400,200,0,11,5)
@DRILL_6.8
G0 X31 Y0 Z10
MCALL CYCLE81(10,-8,1,-24)
HOLES2(0,0,31,18,72,5)
MCALL`,
    '"CYLINDER",64,0,-20,,80',
  ),
  tapped: milled(`@CENTERDRILL_12
G0 X15 Y15
MCALL CYCLE81(10,0,1,-4.5)
CYCLE801(15,15,0,70,40,2,2)
MCALL
G0 X50 Y60
CYCLE81(10,0,1,-2)
@DRILL_6.8
MCALL CYCLE81(10,0,1,-17)
CYCLE801(15,15,0,70,40,2,2)
MCALL
@TAP_M8
MCALL CYCLE84(10,0,2,-12,,,5,8,,0,500,500)
CYCLE801(15,15,0,70,40,2,2)
MCALL
@DRILL_10
G0 X38 Y35
CYCLE81(10,0,1,-10-5/TAN(59))
G0 X62.5 Y15
CYCLE81(10,0,1,-25)
@ENDMILL_16
G0 X62.5 Y15
CYCLE81(10,0,1,-6)`),
  contour: milled(`@ENDMILL_16
FOR R1=0 TO 2
OFFN=(2-R1)*7
G0 X-30 Y-30
Z-5
G1 G41 X8 Y0
Y45 RND=10
X35 Y62
X50
G3 X80 Y62 CR=30
G1 X92 CHR=4
Y25
G2 X75 Y8 CR=17
G1 X8 CHR=6
Y30
G40 X-30
G0 Z5
ENDFOR`),
  steps: milled(
    `@FACEMILL_50
G0 X-30 Y15
Z0
G1 X130
Y55
X-30
G0 X-5 Y-30
Z-10
G1 Y100
G0 X110
Z-4.5
G1 Y-30
@ENDMILL_10
G0 X52 Y-10
Z-7
G1 Y40`,
    '"BOX",112,1,-20,,0,0,100,70',
  ),
  chamfered: milled(
    `@ENDMILL_16
CYCLE76(10,0,1,-6,,80,60,10,0,0,0,6,0,0,400,200,0,1,104,84)
@CENTERDRILL_12
G0 X-42 Y0
Z-3
G1 Y30 
G0 Z5
@BALLMILL_8
G0 X-25 Y-15
G1 Z-2
X0 RND=8
Y15
X25`,
    CENTRED,
  ),
  hexBoss: milled(
    `@ENDMILL_16
CYCLE79(10,0,1,-8,6,36,0,0,0,0,62,8,8,0,0,400,0,1)
@DRILL_10
G0 X0 Y0
CYCLE81(10,0,1,-15)`,
    '"CYLINDER",64,0,-30,,60',
  ),
  scattered: milled(`@DRILL_6.8
FOR R1=0 TO 11
G0 X=10+7*R1 Y=12+(R1*17) MOD 47
CYCLE81(10,0,1,-9)
ENDFOR`),
  sloped: milled(`@ENDMILL_10
G0 X20 Y20
G1 Z0
X80 Z-6
@CENTERDRILL_12
CYCLE60("SOFTKEY",10,0,1,-0.3,,15,45,0,,,10,2,100,300,0,1252)`),
  shaft: turned(
    outside(`G0 G42 X0 Z2
G1 Z0
X20 CHR=2
Z-18
X30 RND=2
Z-40 RND=3
X44 CHR=1
Z-62.5
X54`),
  ),
  taper: turned(
    outside(`G0 G42 X0 Z2
G1 Z0
G3 X20 Z-10 CR=10
G1 Z-16
X32 Z-38
Z-44
G2 X32 Z-62 CR=14
G1 Z-70
X54`),
  ),
  grooved: turned(`${outside(`G0 G42 X0 Z2
G1 Z0
X24 CHR=1.5
Z-26
X40 CHR=1
Z-68
X54`)}
@GROOVING_3
G0 X44 Z-26
G1 X20
G0 X44
Z-24
G1 X20
G0 X44
Z-40
CYCLE93(40,-46,8,5,0,0,0,0,0,0,0,0,0,3,0,1)
G0 X44 Z-55
G1 X35
G0 X44
@THREADING_60
M3
G0 X28 Z5
CYCLE97(2,,0,-21,24,24,4,1,1.23,0.05,30,0,6,1,3,1)
@PARTING_3
G0 X54 Z-66
G1 X-0.4
G0 X54`),
  bush: turned(
    `${outside(`G0 G42 X40 Z2
G1 Z0
X48 CHR=1
Z-30
X64`)}
@DRILL_10
G0 X0 Z3
G1 Z-38
G0 Z3
@BORING_BAR
FOR R1=1 TO 5
G0 X=10+2*R1
G1 Z-25
X10
G0 Z3
ENDFOR
FOR R1=1 TO 4
G0 X=20+2*R1
G1 Z-12
X18
G0 Z3
ENDFOR
G0 G41 X36 Z2
G1 Z0
X30 CHR=1.5
Z-12
X19
G0 G40 Z3`,
    '"CYLINDER",192,1,-50,-40,60',
  ),
  nut: turned(
    `@BORING_BAR
G0 X28.38 Z3
G1 Z-32
X25
G0 Z3
$TC_DP2[4,1]=6
@THREADING_60
M3
G0 X26 Z5
FOR R1=1 TO 3
G0 X=28.38+R1*0.54
G33 Z-18 K1.5
G0 X26
Z5
ENDFOR`,
    '"PIPE",448,1,-30,-25,50,26',
  ),
};
