; The softkey and the mask of the subprogram RING_GROOVE.
; Copy this file as the start of your own. docs/reference/user-cycles.md describes the language.

//S(Start)
HS1=("Ring groove",,se1)
PRESS(HS1)
  LM("RingGroove")
END_PRESS
//END

//M(RingGroove/"Ring groove"/"\\RING_GROOVE.PNG")

; (type/limits or choices/default/long text,short text,symbol,unit/attributes)
DEF RP=(R3//10/"Retraction plane","RP",,"mm")
DEF Z0=(R3//0/"Top of the part","Z0",,"mm")
DEF SC=(R3/0,100/1/"Safety clearance","SC",,"mm")
DEF X0=(R3//0/"Centre in X","X0",,"mm")
DEF Y0=(R3//0/"Centre in Y","Y0",,"mm")
DEF DIA=(R3/1,2000/50/"Mean diameter","D",,"mm")
DEF Z1=(R3//3/"Depth","Z1"),
    IS_ABS=(I/*0="inc",1="abs"/0/"Depth from Z0, or as a position")
DEF DZ=(R3/0.05,50/1/"Greatest infeed per turn","DZ",,"mm")
DEF DIR=(I/*2="Clockwise",3="Anticlockwise"/3/"Direction","DIR")
DEF FEED=(R/1,20000/400/"Feed","F",,"mm/min")
DEF DEPTH=(R3///"Depth below Z0",,,"mm"/wr1)

VS7=("Cancel",,se1)
VS8=("Accept",,se1)

OUTPUT(Groove)
  "RING_GROOVE(" RP "," Z0 "," SC "," X0 "," Y0 "," DIA "," Z1 "," IS_ABS "," DZ "," DIR "," FEED ")"
END_OUTPUT

LOAD
  CALL("FindDepth")
END_LOAD

CHANGE(Z0)
  CALL("FindDepth")
END_CHANGE

CHANGE(Z1)
  CALL("FindDepth")
END_CHANGE

CHANGE(IS_ABS)
  CALL("FindDepth")
END_CHANGE

SUB(FindDepth)
  IF IS_ABS==1
    DEPTH=Z0-Z1
  ELSE
    DEPTH=ABS(Z1)
  ENDIF
END_SUB

PRESS(VS7)
  EXIT
END_PRESS

PRESS(VS8)
  IF DEPTH<=0
    DLGL("The floor of the groove must lie below Z0")
    FOC="Z1"
  ELSE
    GC("Groove")
    EXIT
  ENDIF
END_PRESS

//END
