<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1">
  <context>
    <name>TolChart</name>
    <message>
      <source> and for </source>
      <translation type="unfinished" />
    </message>
    <message>
      <source> or </source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"X", "Y", "Z", "-Z" or three numbers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{aim}" is no aim of balancing. {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{code}" is a hole class, but this is a shaft or tab. Shafts take small letters: did you mean {fix}?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{code}" is a shaft class, but this is a hole or slot. Holes take capitals: did you mean {fix}?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{code}" is not an ISO 286 class. Type A to ZC for a hole or a to zc for a shaft, then the grade, such as H7 or g6.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{kind}" is no kind of locator. {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{name}" (then at most {sizes})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{name}" could be on {parts}. Name the part too: ["{part}", "{feature}"].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{name}" is no action. {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{name}" is no characteristic. {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{name}" is no choice. {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{name}" is no direction. Use X, Y or Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{name}" is no direction. {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{name}" is no kind of row. {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{name}" is no modifier. {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{name}" is no unit. {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{name}" is not known. {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{size}" is not a size. Give a finite length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{start}…" is too long. Keep it to {most} characters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" can be read in two ways. Type {whole}, or {fraction} for the fraction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" cannot name a face. Use up to 8 letters and digits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" has a unit, and its neighbour has none. Give each one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" is a common datum or has a modifier, and neither can be stated on the model yet. Give one plain letter for each datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" is a fit of two parts. Type {first} and {second} each on its own part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" is negative. Type it without a sign.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" is neither signed deviations nor two sizes near the modelled {nominal}. Type deviations as +0.02/-0.01, or limits as 19.97..19.98.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" is no datum letter. Use one to three capitals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" is no grade. Type IT1 to IT18.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" is not a length. Type one number, such as 12.5 or 0.5 in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" is not a number. Type one, such as 1.5.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" is not a tolerance. Type a class (H7), deviations (±0.01 or +0.02/-0.01) or limits (19.97..19.98).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" is not a whole number. Type digits only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" is not an ISO 2768 class. Type f, m, c or v, then H, K or L, such as mK.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" is too large a tolerance for a size of {nominal}. If it is a size, type the tolerance instead, such as ±0.1; otherwise check its unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" may be a decimal or thousands. Add a zero to a decimal, or write thousands without the mark.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>#{number}, nested over {limit} deep</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>#{number}: #{other} is missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>* Rests on an assumed tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>* assumed tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>+1 adds it, and -1 takes it away</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>, and </source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>--balance and --program are for tolerance charts, and there is none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>--bore and --boss are for a circle or a cylinder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>--datum-method, --datum-columns and --datum-set need --datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>--gap, --plane-gap, --ends and --direction are for models. A study file lists its mates, and has the keys "end_parts" and "direction".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>--limit must be above zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>--measurements is for a study of the kind chart, plan or run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>--measurements is for study files. Export the chart or plan to one first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>--serial picks a piece from --measurements. Give that too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>--{option} needs a file name that ends in {endings}, not {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0 for parallel, 90 for perpendicular</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1 cut on {faces} faces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1, 2…: the mate's number in Mates and fits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>95% interval</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A PLY header needs a "format" and an "element vertex" line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A bare angle is in degrees. Type rad after each that is not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A basic or reference dimension requires nothing by itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A basic removal is the minimum stock plus this many times its stack</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A bore</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A boss</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A chain lists cuts, each with its sign and its contribution to the worst case.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A chart holds at most {rows} rows, {rows} dimensions and {faces} faces. Split this one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A circle needs at least 3 points, and there are {count}. Measure more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A circle needs points with two coordinates each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A circle: roundness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A composite frame's lower segment is not inspected. Check it by other means.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A coordinate is missing. Give all three, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A copy, with mates and stack-ups of its own</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A cut, a face of the blank, plating, or a step such as hardening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A cylinder needs at least 5 points, and there are {count}. Measure more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A cylinder: cylindricity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A dashed locator is behind the part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A datum of its datum reference frame has a modifier.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A datum of the drawing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A diamond pin needs a round pin. Add one, or make this one round.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A dimension is missing: nothing joins {faces} to {others}. Add one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A dimension joins {name} to itself. Give two features.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A dimension whose tolerance it must equal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A direction cannot be zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A direction needs three finite numbers that are not all zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A distance runs from a line. Put {name} first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A face has no name. Give it one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A face of it is neither a hole nor a shaft.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A face of it is neither a plane, a hole nor a shaft.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A face of it is not on this solid. The model may have changed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A face of the blank is measured from {face}, which has been machined. Move this row above the cuts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A face of the blank, as supplied</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A factor is the change in the requirement for one {unit}, or one degree, of the link.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A file cannot hold its own checksum. The exported PDF and HTML give it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A finished cut may have missed {name} by {excess}. Look at its face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A fit of the simulated parts does not settle. Judge more points a face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A form tolerance takes no datum. Remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A gap must be from 0 to {most:g} mm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A grey face is cut again later.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A larger bore, a moved hole and another origin: see what carries over</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A limit with a bonus differs from piece to piece.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A line needs at least 2 points, and there are {count}. Measure more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A line needs two different points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A line on {name} has points only at its ends. Measure between.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A line: straightness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A loop was left out: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A machine whose errors nobody has given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A mate counts if it holds the direction checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A mesh or shell among the parts is not analysed: {parts}. Make it a solid, or leave it out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A model needs FreeCAD, which was not found. Install it from https://www.freecad.org, or set TOLCHART_FREECAD to its folder or its freecadcmd program.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A new piece</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A part's ballooned drawing, first-article report and probe points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A picked point has a coordinate that is no number. Pick it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A pin goes in a hole, and {name} is not one. Pick a hole, or make it a point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A pin's clearance, on the diameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A pipe cannot be read. Save the points to a file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A plan holds at most {dimensions} dimensions, and {others} each of elements, tolerances and requirements. Split this one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A plan in a plane, half way through its sequential control</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A plane has no size. Click a hole, shaft, slot or tab.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A plane has no size. Give it a dimension or a feature control frame.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A plane has no size. Give the process to a dimension instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A plane has no size. Tolerance a dimension to it instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A plane has no size. Tolerance its position instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A plane needs at least 3 points, and there are {count}. Measure more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A plane sets the direction. Pick two axes to choose one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A plane: flatness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A point of {name} is not a number. Remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A point or a pin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A probe radius adds to a bore and takes from a shaft. Say which this is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A probe's radius cannot be negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A process has no "{name}". {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A radius takes only Over Tolerance and Under Tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row of the kind "{kind}" does not take "{text}" there. Clear the cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A run follows at most {rows} rows. Split the chart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A scaled link has no real sizes: {parts}. Model it to size, or leave it out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A second tolerance, such as a pin's fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A section needs at least {count} points. Measure more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A shaft's cuts, replanned for the blank as measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A simulated scan that passes some tolerances and fails others</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A size must be greater than zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A solid is inside out, so its holes read as shafts: {parts}. Repair it, or use Reverse shapes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A solid is not valid: {parts}. Find the fault with Check geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A solid of the blank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A solved dimension is aimed at the requirements. Limits are rounded inwards.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A stack needs at least one dimension.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A stack-up is judged by its own rejects allowed: set them too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A stand-in: this part is not in the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table changes no datum. Add or letter it on the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A tolerance chart with ten faces and many recuts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A tolerance of {zone} would hold on {count} parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A tolerance on a pattern is not inspected. Check it by other means.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A trial makes from 1 to {most} pieces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A trial needs a blueprint, and a plan that makes all of it. Finish the plan first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A verdict in brackets is for information, and does not count.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A working dimension or blank size to keep</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A zone needs points, and each must be a finite number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A zone of this form is not evaluated on this feature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A ± above its range is tightened (row {rows}): lock the row to keep it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above zero if they are the probe's centres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Accept</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Accept a suggestion now, or double-click the feature after OK.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Accept all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a Stack-up to see its distribution here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a link by hand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a locator against each motion.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a machine, or restore the built-in table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a setup first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a setup under Setups.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a size…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a study first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add assembly check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add blank size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add cuts to the chart, or elements to the plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add cuts under Sequence, or unlock some.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add dimension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add each dimension that the drawing gives.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add face {letter}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add feature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add feature control frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add form check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add inspection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add inspection plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add link</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add locator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add machine table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add mate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add measured blank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add operation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add release check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add requirement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add setup</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add sheets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add simulation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add stack-up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add the elements first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add the elements first: each brings its dimensions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add the measured sizes under Blank, and fix what the top of the panel says.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add to the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add tolerance chart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adds stock, as plating does</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adopt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adopt for all parts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adopt inspection datums</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adopted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>After</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>After cut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>After measuring</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>After {steps} the piece cannot be saved: at best, {name} is missed by {excess}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>After ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Against the drawing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aim</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aimed at the requirements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aiming the dimensions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Align automatically</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Align by three pairs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Align by three pairs…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Align the points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aligning points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All 6 degrees of freedom are held. Delete a locator, or clear them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All are on show. Select a row to see one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All together</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allocate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allocate…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allocating tolerances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allow a fraction of bad parts above 0 and under 100%.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowances and working dimensions from the blank as measured, after Masyagin and others (2018), checked by worst case on the chart's rooted tree.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowances show once the sizes above join the blank's faces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowed ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allows ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along a line, between points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the axis ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along with {others} it misses by {amount}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Also judge from the inspection datums</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Also simulate the yield with and without control</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Alternative machines of all the rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An angle is between two lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An angle is from a datum plane. Add "datum".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An angle needs a zone, and a length that the zone spans.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An arrow is a cut, with its number above and its tolerance below. Finished states are shaded. A dashed state has more branches further on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An assumed pin has no fit to judge. Model the pin first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An earlier stage could not promise a good piece. Later measurements do.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An end of {name} is not in the check: {part} was deleted or left out. Undo that, or pick its faces again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An end part was deleted or left out: {part}. Choose the end parts again, under Loops.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An error here moves or tilts the mating part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An inspection would neither pass nor fail a part that is in doubt.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An inspection would not pass {doubtful:.2%} of the parts, yet fail only {out:.2%}: the rest are out only by their form error, or too near a limit to tell. Reduce the errors, or widen the limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An older file gave these tolerances several processes, and the widest was kept: {names}. Set each again to confirm it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An outline needs three corners or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An uncertainty cannot be negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angle from {first} to {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angle from {first} towards {second} (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angle to it, °</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angle, as an orientation zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angular accuracy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angular dimensions are not evaluated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angular precision ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angularity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Another alignment fits about as well, so like features may be swapped. Check it, or align by three pairs of points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Another pose fits as well: align it by three pairs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Another solid of the file could be this part too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Another task is open. Close it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Any face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Any face; or click one</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Any one of these</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Applies at</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Apply</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Apply it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Apply the fix</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Apply the new shape of {name} first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Apply the new tolerances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Approved by, date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Arrows to the right add. A dot has no length. Not to scale.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As modelled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As on the drawing: H7, ±0.01, +0.02/-0.01. Blank takes the general class</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As on the drawing; for an angle, the zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As supplied</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ask for 1 to {most} loops.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ask for 1 to {most} samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assemblies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assembly Mating Map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assembly check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assembly variation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assembly yield</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assembly yield: {percent}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assigning points to faces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assumed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assumed from ISO 2768: {links}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assumed limits are those of ISO 2768-{general}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assumed pin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At (X, Y, Z)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Automatic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Back</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Back to the summary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Balance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Balance dimension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Balance dimension, resultant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Balance dimensions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Balance the tolerances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Balance ± from, to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Balanced tolerances are rounded down to this</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Balancing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Balancing cannot meet {name}: at best it is missed by ±{excess}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Balancing leaves a locked row alone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Balancing leaves it alone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Balancing leaves this row alone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ballooned drawing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Base face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Basic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Before</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Before ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Between</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Between faces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Between two parallel axes: the part's own direction to measure in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Between Ø{inner} and Ø{outer}; {where}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beyond the plot: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blank names it after its element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blank size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blank size {name}: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blank {start} to {end}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blank, {start} to {end}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blocks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blueprint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blueprint dimension {start}-{end}: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blueprint dimensions of a run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blueprint dimensions with a general tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blueprint: held</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blueprint: not held</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blueprint: not made yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bore</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both end parts are {name}. Choose two different parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both ends are on one feature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both ends are {name}. Pick two different faces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both faces are {letter}. Give each a letter of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bought</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Built as</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By RSS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By its general error, face {face} is short by {short}. That is only a budget: at the true worst case it has {least} of stock for the {required} required.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By least squares: {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CSV table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot read {path}: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot start {path}: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot write in {path}: {reason}. Nothing was changed. Close FreeCAD, or name another folder with --mod.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot write {path}: end its name with .csv or .xlsx.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot write {path}: end its name with .lp or .mps.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot write {path}: the model has no variables.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot write {path}: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Capability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Centred: no float</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chains</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chains follow no pattern, common datum, datum modifier or composite frame.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chains follow no profile of a feature of size. Use size and position.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chains join flat features and axes only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chamfer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change the locating face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change what is cut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Changed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Characteristic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Characteristic number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Characteristics</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Charted as ± half the zone: {names}. That takes each row's ± to hold over the whole face, and the faces of a chain to stay parallel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check assembly</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check form</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checked by, date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checked in their last good shape, as FreeCAD cannot recompute them: {parts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checking requirements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checking solids</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checksum of its inputs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checksum of the inputs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose a file of points first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose a file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose another shape, or load other points under Settings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose different columns for x, y and z, from 1 to {last}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose its locating face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose its {what}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose one of the {count} simulated parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the columns that hold X, Y and Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the face that it makes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the line to measure along.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the unit of the points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose two different elements.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose two faces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choosing datums</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Circle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Circular runout</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clear tolerances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clearance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clearance fits: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clearance is on the diameter or width; below zero it is interference.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click a face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click a face of the part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click a face on each of two parts: a hole and a shaft, two planes, or a side of a slot feature and of a tab feature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click a face on the model first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click a face or a hole to add it. Faces that share a letter are one station: type a new letter to part them. Next, see Blueprint.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click a face or a row, then type its tolerance: {examples}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click a face or axis that marks the origin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click a face or edge…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click a face that lies in the view plane, or a hole perpendicular to it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click a plane, hole or shaft. For a slot or tab, click its two sides in turn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click a sheet to see it. The sheets follow the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click a study in the list first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click an end face of the part, or a cylinder along the axis to chart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click each face and axis in the order that they are machined.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click each face and hole that is cut. A second click takes it back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click the face or axis that x runs along, then one for the origin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click the face or axis that x runs along.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click the face that takes the GD&amp;T callout.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click the face that the part sits on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click the locating face, then the face to cut.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click the opposite plane too, to make a slot or tab.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click the part first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click the part, and choose its scan or probe log; each file is one piece. For one file a face, press OK with none, and add them in turn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click the part. An assembly check gives the plan its datums and order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click the part. Its GD&amp;T and dimensions are what will be judged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click the second face, or the hole for the round pin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click the third face, or the hole for the diamond pin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click the two faces on the solid of the blank.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click three faces, and the locators are placed on them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click three pairs first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click two faces, or choose them below, then type the tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click two parallel faces, or two axes. A gap counts above zero. To reach a face inside, hide what covers it: it stays in the check.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click two planes or axes of one part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click where each locator touches. A hole takes a pin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Closing the loops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coaxial, but not mated as the gap on each side is wider: {mates}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Columns not read: {titles}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Comments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Confirm the general class ISO 2768-{name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Confirmed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Conflicts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Constrained L2 (ASME Y14.5.1)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Constrained least squares, outside the material (ASME Y14.5.1)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Contribution</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Contributions to the variance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Contributions to the worst case.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Contributor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Contributors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy some rows first, here or in a spreadsheet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost,
loosest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cost,
tightest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Costs at the loosest grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Costs at the tightest grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Counting points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Counts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cover, revision A</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coverage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cp</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cp and Cpk from {count} pieces are rough. Measure {enough} or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cp and Cpk take the values as normal. Cp needs two limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cpk</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cpk must be a positive number, such as 1.33.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cpk, mean shift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Critical</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Critical loop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Critical loop: {loop}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Critical part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Critical part: {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ctrl and the wheel zoom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cut as in the model, solved from the requirements, or taken as exact</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cut {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cuts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cuts a face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cuts: dot at the locating face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cuts: {names}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cylinder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cylinders on different axes fit these few points about as well. Measure more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cylindricity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Datum letters, in order of precedence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Datum on {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Datum plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Datum points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Datum reference frame, in order of precedence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Datum {letter}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Datum {letter} fixes nothing more, and is not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Datum {letter}: what is measured from it takes on its error.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Datum {letter}: {feature}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Datum {letter}: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Datum {text} has no size, so it takes no modifier. Remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Datums</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Datums are chosen among mated features. Mate some parts first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Datums for its datum reference frame: {datums}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Datums: {datums}. Dimensions: {dimensions}. Feature control frames: {tolerances}. Lengths are in mm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Declared {declared}, but it is a {real} fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Degrees of freedom removed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delete dimension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delete link</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delete locators</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delete measurement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delete operation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delete {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deleted from the model, and so not checked: {parts}. Undo that, or press Go on without them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Designator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deviation ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deviation map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deviation map of the worst piece: {piece}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deviations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deviations of all pieces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diamond pin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Did you mean "{name}"?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Differs from the drawing, which uses {datums} and not {new}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dimension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dimension from {start} to {end}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dimension {name} is redundant: it follows from {others}. Remove one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dimension {start} to {end}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dimensions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dimensions and tolerances: {part}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dimensions held</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dimensions with assumed limits: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dimensions with no tolerance, taken as exact: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Directions times mates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance from {start}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance from {start} to {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance {distance}. {limits}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance, to a point or line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distribution</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distributions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Divide the pieces among several inspections.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Divide them among several checks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draw fewer samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawing the model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawing the views</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawn from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawn position</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawn tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drop outliers past σ ×</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drop points this many deviations out; 0 keeps all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dropped beyond {sigma} robust deviations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>E57 is not read. Import it in FreeCAD, and take that Points object with the unit m, which is the unit of every E57 file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each characteristic is still judged from the datums that it names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each face or axis that you click is listed here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each limit must be a number, or be left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each locator's point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each point needs three coordinates: x, y and z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each point of {name} needs three coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each row is a fix by itself, and breaks no dimension that passes now.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each study's notes say what else it left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each ± is three standard deviations. Type one value, or X; Y; Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edge margin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit blank size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit dimension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit link</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit locator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit mate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit operation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit process</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit requirement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Element {name}: the lines {line} and {other} are parallel, so they never meet. Choose another line, or change an angle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End parts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End play</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End the name in one of: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ends…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enter like links as one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enter measurement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Entries</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Envelope requirement of {size}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Equal tolerances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Errors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Errors are full widths. The general error is a budget that counts shared sizes more than once. The verdict takes each pass at its true worst case.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Even the tightest tolerances pass these limits. Unlock a row, use a finer machine, or change a locating face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every measured size must be a finite number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every solid is hidden or left out. Show or include those to check.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exact</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exaggerate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Examples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exceeded by ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Excel workbook</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exit status: 0 all passed, 1 something failed or is undecided, 2 bad input.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Expected vertex numbers from 0 to {last}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Expected {count} values, not {found}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Expected {wanted}, not {found}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FAIL</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face states</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face {face} does not exist yet. Cut it in an earlier row, list it as a face of the blank, or choose another face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face {face} exists already, so the blank cannot supply it here. List each face of the blank once, before the cuts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face {face} is located from itself. Choose another locating face, or give the depth of cut as the working dimension.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face {face} is located from itself. Choose another locating face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face {face} is short by {short}: at the worst case it has {least} of stock, and its passes need {required}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face {name} is not perpendicular to the chart's axis {axis}. Remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face {name} is on another part. Remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face {name}: give a position within 1 km of the origin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face {name}: give its span as two numbers, the lower first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face {name}: outward must be +1, -1, or 0 for an axis.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Faces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Faces and holes perpendicular to the part's {axis}: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Faces not made yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Faces out of order: {left} can pass {right} by {overlap}. Leave less stock on them, or change the order of their cuts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Faces that are neither planes nor half cylinders are not analysed: {parts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Faces to click: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Faces with enough stock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Facet {number} has a NaN or infinite coordinate. Export the file without it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face{first} and Face{second} are not opposed planes. For a slot or tab, pick its two parallel sides.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face{number} cannot be meshed. Repair it: Part, Check geometry shows how it is faulty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fail</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failed: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feature and reason</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feature control frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feature control frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feature {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feature {name} of {part} has lost its face: after the last edit no face matches it for certain. Double-click it and pick the face again, or delete it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Features</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Features carried over: {carried}. Lost: {lost}. Select a row to see its new faces in blue, and its old ones in orange.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Features of a simulated part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Features whose part is gone are not used: {parts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>File</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Files that you had added or changed are in {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Find</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Find every face perpendicular to it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Find mates from the geometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Find the flatness, straightness, roundness or cylindricity of measured points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Find the mates, the critical loop and part, and the datums to inspect from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Find tolerances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finding chains</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finding mates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finding the minimum zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Findings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Findings: {piece}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>First article</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>First face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>First-article report…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fit and clearance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fits by their limits (ISO 286). Critical loop, critical part and measuring datums after Lai and Yuen (2012). Tightness (TDf) and part tightness (CAP) are tolerance over size, and only rank. ISO 2768 stands in where no tolerance is given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fits that are not as required</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fits that are not as required: {mates}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fits that cannot be judged until both sizes have a tolerance: {mates}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fits without limits: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fitting the datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fitting the points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Five studies on one board, with what is still assumed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fixed plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fixed size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fixes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fixtures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flange</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flatness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flatness, roundness and the like of points that have no model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Float between {first} and {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Float in the fits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Float is left out: every fit is taken as centred.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Floating</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Follow one piece through a chart or plan, and re-aim after each measurement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Following faces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Foot of the perpendicular from {point} to {line}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a plan this large the limit is {most:,} pieces. Try fewer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For all of them in one report, use Release check.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For an assembly this large the limit is {most:,} samples. Draw fewer, or study a sub-assembly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For inspection only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For what the model lacks, such as thermal growth. Type over its row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For {uses} it also needs {names}. Install with: {command}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Form check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Found from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Four guides</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Four setups on a 3-2-1 fixture, simulated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FreeCAD ({program}) stopped with status {status} while working on {model}. See whether FreeCAD itself can open the file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FreeCAD cannot read {path}: {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FreeCAD cannot recompute it, so its last good shape was checked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FreeCAD cannot recompute {parts}, so this is of an old shape. Repair it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FreeCAD cannot recompute {parts}, which has no shape. Repair it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FreeCAD cannot recompute {part}, so this is of its last good shape. Repair it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FreeCAD has also used {paths}. --mod chooses the folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FreeCAD was not found, so it was not asked; TOLCHART_FREECAD can name it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FreeCAD {version} has the packages that TolChart needs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From STEP PMI</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From a table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From drawings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the inspection datums; it sways no verdict.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the middle of the zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the model after the best fit; above zero is too much material.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the model; heights {factor:g} times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {count} parts, the percentage out of tolerance lies between {low:.2%} and {high:.2%}, and {allowed:.2%} are allowed. Simulate more parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {letter}. Click the other face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {name}, which FreeCAD keeps in single precision.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {start} to {end}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {start} to {end} along {axis}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From, to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Front</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GD&amp;&amp;T</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GD&amp;T</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gap (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gap in the model between {first} and {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>General</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>General allowances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>General class</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>General error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>General tolerances, ISO 2768</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>General tolerances: ISO 2768-{general}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give "plus_minus", or "upper" and "lower".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give "points", or the "file" that holds them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give "{first}" or "{second}", not both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give --datum and --angle together: 0 is parallel, 90 perpendicular.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give a fraction above 0 and below 1, such as 0.0027 for 0.27%.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give a number for the first pass at least.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give a size and a measuring ± from zero to 1 km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give a size tolerance to every part of the same shape</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give at least two measured sizes, or choose another distribution.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give both ends of the ± range, the tightest first, or neither.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give both the tightest and the loosest tolerance, or neither.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give each machine a name of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give from 3 to {most} corners.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give grades from 1 to 18, with the usual between tightest and loosest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give it where the points are the centres of a probe's ball</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give its "axis", pointing out of the material.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give its side as 1 for the left, or -1 for the right.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give its {what}, or choose a machine.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give outlines or this surface, not both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the columns of x, y and z, counted from 1, such as [2, 3, 4].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the length of the feature, which is above zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the minimum stock of at least one pass, each zero or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the part its GD&amp;T and the setups their cuts, then run it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the part some tolerances in the Tolerance table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the serial of this row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the setup its locators under Setups.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the split as numbers above zero, such as 5, 2, 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the thickness of the plating.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the trial a process variation from 0 to {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the ± of the plating's thickness.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give two end parts, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give two numbers in square brackets, or "machine".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give {least} or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give {name} an "outline", or the study a "nominal" surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Go on without them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Good</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Good, with control</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Good, with the fixed plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Grades are ISO 286's, at each cut's size. A cut with no tolerance takes the usual one, and balancing stays between the other two. The built-in figures are optimistic and their costs only relative: type your shop's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Graph of elements and dimensions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest clearance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest weighted sum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Groove wall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Half the spread of each face's points is added to the ±.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Halving a tolerance is taken to double its cost, on every part that has it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hatched: the finished part. Dashed: the blank's measured faces. Only lengths along the axis are to scale.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heavy balloons are on the critical loop.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hole</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Holes that face each other are out of line: {holes}. Line them up, or model and mate the fastener.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How datums are fitted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How far the cut faces stray from the model, ±3σ:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How it is built</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many are judged on a noisy face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many assemblies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many features it is on, or 0 if they are not all known</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many parts to simulate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many pieces to simulate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How much balancing favours this cut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How much the allocation favours it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How often</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How parts lie in clearance fits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How stock is shared by pass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How the assembly can move</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How the parts that are made lie within the tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How the points were read</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How to find the faces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How zones are fitted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ISO 286 covers sizes over 0 up to {most:g} mm, not {size:.10g} mm. Type the deviations instead, such as +0.2/-0.1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ISO 286 does not define "{code}" at {size:.10g} mm. Choose another class, or type the deviations, such as +0.02/-0.01.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ISO 286 has no grades above 3150 mm. Give the tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Implied tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import the sequence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import tolerances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Improve the layout</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Improving the layout</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In a form check, they are of the datum plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In chart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In clearance fits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In doubt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In its Python console, App.getUserAppDataDir() + "Mod" gives the folder for --mod.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the file's assembly it is {moved}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the new file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the part's own coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inclined face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inclined hole</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inner side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inputs and seeds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inspect a part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inspect from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inspect from {datums}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inspect it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inspected block</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inspecting {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inspection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inspection datums</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inspection plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inspection, a cloud a face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Installed TolChart {new} in {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Instances: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Intersection or foot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It applies to only a part of a feature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It closes a loop with {others}. Remove one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It depends on a degree of freedom: {motion}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It depends on a gap between planes that nothing keeps from opening. Seat the parts, or add the mate that holds them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It depends on parts that are not modelled: {parts}. Model them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It depends on what is guessed: {names}. Model or dimension those.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It depends on what was not judged: {controls}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It does not apply to a feature of the kind {kind}. Choose another characteristic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It fits {count} choices of faces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It had lost its face before.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has faces but no solid, and is not imported.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has more than {limit:,} points, which is the limit. Thin the cloud, or split it by face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no MeasuredPointSet. Export the results with raw points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no name. Give it one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no tolerance, and ISO 2768 gives none for its length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has no tolerance, so the general class applies.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It holds no points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It holds too much for a study: the limit is {values:,} values and {objects:,} objects. Put points in files of their own, or split the study.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It holds with {sources} reduced to {factor:.0%}, in a run of {count} parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is a lower segment of a composite frame.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is a thread.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is an angle. Give the face an angularity tolerance instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is built on itself. Choose an earlier element.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is built on {name}, which comes later. Move {name} above it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is cut as modelled, off the middle of its limits: model it at {middle}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is given twice. Keep one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is marked as on raw stock, but {setup} has already cut {name}. Clear the mark.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is measured, and not judged. Give it a tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is more than a whole turn. Check the unit: degrees or radians.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is no longer a cut. Search for fixes again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is not a dimension.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is not a length, diameter or radius.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is not clear which feature control frame this is. Edit it on the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is not clear which part {name} is a revision of. Select that part, and try again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is oblique to the axis. Use a plan in a plane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is on the axis of {name}. Put it on the face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is on the axis of {pin}, which leaves the part turning about that axis. Put it in another hole.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is qualified: {text}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is run when you ask, or when its panel closes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is set up on datum targets, not on a whole feature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is the length of an arc.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is theoretically exact, and so has no tolerance of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is too large: unpacked, the limit is {limit}. Save the part that you need as a new file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is truncated: "endsolid" is missing. Export or copy it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is turned.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is {distance} from where it was.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is {size}, but the finished faces are {finished} apart. Check its unit: lengths here are in {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is {value}, and the plan has {planned}. {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It joins a face to itself. Choose two faces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It joins {name} to itself. Choose two elements.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It leaves out the tilt and form error of datum features, and datum shift.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It may mean the two faces, or the plane midway between them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It measures nothing. Update its page, or repair the dimension.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It names no unit, and in QIF that means metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It needs a datum. Name one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It needs the {modifier} bonus, which takes limits of size and points all round.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It no longer tolerances {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It passes as drawn, but not with the measured sizes that are out of limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It passes on a general tolerance class that nobody chose. Confirm the class, or tolerance {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It passes only if no part lies beyond those measured. Normal curves through the measured sizes give {ppm}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It passes only on guessed tolerances: {links}. Enter them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It passes, but rests on open points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It refers to a common datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It repeats an earlier mate. Remove one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It repeats row {row}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It runs across the axis. Chart that direction too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It runs out of the plane. Chart that direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It says both {text}, which is {upper:+g}/{lower:+g} mm, and {other}. Correct one on the drawing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It seems to be in degrees, read as radians. Check the unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It seems to be in inches, read as mm. Check the unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It seems to be in mm, read as inches. Check the unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It seems to be in radians, read as degrees. Check the unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It seems to have the wrong sign. Measure it the way that the plan runs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It spans two parts. A dimension stays within one part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It states no unit, so mm is assumed; --unit gives another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It states no unit, so the study's, {unit}, was taken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It states {stated}, but {unit} was asked for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It stops the turning with the least angular error.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It takes 6 contacts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It takes {count} separate features as one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It ties several features to each other, with no datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It touches the raw surface of a face that is cut later</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It was not run, since an earlier study was stopped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It was not understood.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its cost is unknown. Choose a machine from the table, or lock the row. {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its datum {letter} is not evaluated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its datums do not fix its members, and each is evaluated alone: their places relative to each other are not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its datums do not locate it: only its tilt is judged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its datums fix no direction. Add a plane or an axis to them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its distance is charted, but not its orientation to datum {letter}. Simulate or inspect the part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its elements are nested over {limit:,} deep. Export the file again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its faces are not cut here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its faces are not one pair of opposed planes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its faces are on no solid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its faces cannot be told from this kind of view or dimension.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its faces finish in one plane, so it does not say which stands out. Measure each from another face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its faces were not picked. Import it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its features are lost: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its form sets how the parts seat.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its further features</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its label is not one to three capitals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its limits, as on a drawing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its lines are too long to be points: the limit is {limit:,} characters. It is damaged, or each point needs a line of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its mating size is {size}, and the general class has the envelope requirement.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its mean error about X, Y and Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its name in the chart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its name in the setup</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its nominal has changed: check its tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its operation's number, where there is no sequence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its over tolerance is below its under tolerance. Swap them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its place and its errors must be finite numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its point sets differ in coordinate system. Choose one of {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its point sets differ in probe radius. Choose one of {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its size sets the fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its size was {old} and is {new}: check its tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its standing error, into the part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its study was deleted. Delete these sheets too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its text says {text:g} mm, and the model {size:g} mm. Correct one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its value fits more than one direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its value is shown negative. Turn Inverted off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its value is {value}. Give a number within a million of zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its working dimension is fixed, and a measured blank needs to work them all out. Clear it, and locate the cut on another face if it is a depth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its ± about X, Y and Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its ± along X, Y and Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its ± and its clearance must be zero or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its ± is {value}. Give zero or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its ±, as three standard deviations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>JSON has no comments. Use "notes".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>JUnit XML</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Joining the parts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Joints</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Judge from 9 to {most} points a face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Judged by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Judged in the plane, with no tilt out of it: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Judged on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Judged one part at a time, on the first {count:,} parts and with no contributions: {names}. The yield is that of those parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Judging parts one at a time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Judging the tolerances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keep the mate even if the search does not find it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kept</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>LMC</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>LP and MPS files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest contributor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lay out the locators</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Laying the revision on the model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least
stock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least and greatest are the worst case along one direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least at worst</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least by budget</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least clearance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least squares</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least squares, which can overstate the minimum zone of ISO 1101</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least stock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least stock by pass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least stock is what one cut removes at worst. Blank gives the least for all of a face's passes together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least stock, most removed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least {low}, greatest {high}. A dot shows the mean of the points under it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least, all passes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least-squares diameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least-squares fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least-squares range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave out points this far from the model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave out points this near an edge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave the assembly yield out, or study a sub-assembly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave the mate out, whatever finds it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left free</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out of the check: {parts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out of the loops for want of a tolerance band: {features}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out the points that are marked missing (NaN): {count:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out the rows that are marked as not measured: {count:,}, on line {lines}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out the rows that start as comments do: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out the text from line {number} on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out: outliers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out: over {reach} from the model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out: within {margin} of an edge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lengths are in inches.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lengths are in mm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Letter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Letter a face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Letter in order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Letter the faces in order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lettered flags: datums to inspect from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limit without bonus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limits are the re-aimed ones, rounded inwards. Gain is the re-aimed width over the planned one. Steps after the next are aimed again at each measurement.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limits off the plot: {limits}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limits run into the material. Target is a pass's portion of the least allowance, and Least stock is what it has on the measured blank.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limits wider by {more} each way would hold on {count} parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limits: {low} to {high} {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line at {angle} to {line}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line parallel to {line}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line perpendicular to the direction at {angle} to {line}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line perpendicular to {line}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {number} has a NaN or infinite coordinate. Fix or delete it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {number} is damaged or truncated: "{line}". Fix or delete it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line: {feature}, from {base}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Linear accuracy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Linear precision ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Linear program</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Linearised worst-case chains of lengths and angles, with tolerances allocated by a linear program, after Huang and Zhong (2006).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines involved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Link</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Link {number} "{name}"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Links</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Links that are not normal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Links with a general tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>List a part's cuts along one axis, and see whether they can hold the drawing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>List every face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>List the datums, tolerances and GD&amp;T of a STEP AP242 file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>List the parts of a model and their mates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load a scan or a probe log of each piece.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load a scan or a probe log, and see each tolerance pass or fail</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load its points…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load measured…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load other points…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load points under Pieces, and give the part some tolerances.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load points under Pieces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load points…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load probe results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Locate {changes}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Located from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Locating face to cut face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Locating face, face made</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Locating on {letter}. Click the face to cut.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Locating on {names} leaves the part {motions}. {advice}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Location or form by {general}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Locator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Locators</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lock some rows, or list fewer alternatives.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Locked, with every part of the same design: {parts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Look along</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loop {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loops to list</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loops without a clearance fit have nothing to allocate, and were left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loosest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loosest IT grades</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loosest ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lower</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lower limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>MMC</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>MPS model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Machine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Machine "{name}": {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Machine errors: {errors}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Machines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Machines…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Machining parts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Machining simulation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Made</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Made by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Made by cut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Made to ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Made with</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Main contributors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Make a face a datum feature, for the datum reference frames of its part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Make the next from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Make this datum reference frame's datums, beside the drawing's own</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Make {name} to {band}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Matching dimensions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Matching faces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mate some parts first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mate two faces on different parts, and say what fit they must have</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mate {name} is not used: one of its parts is not in the check.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mate {name}: {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mate {number}: {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mated features</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mated, though they do not meet in the model: {mates}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mates and fits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mates from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mates that block</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mates that block, and how often</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mates were searched within {gap} {unit} on each side of a shaft or tab, and {plane_gap} {unit} between planes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mates with</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Max {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>May be out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>May be out, %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>May fail</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>May not fit, %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean before shift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured at one height, so its tilt is not included.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured blank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured probe points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured samples…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured sizes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured sizes belong to one tolerance, not to {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured sizes belong to one tolerance. Move them there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured sizes of {link} outside its limits: {beyond} of {count}. The worst case and RSS use the limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured sizes, in mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured to ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measurements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measurements read from {file}: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measuring datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measuring datums on the critical loop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measuring uncertainty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Meeting the reject rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Merge those of one clamping.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Meshing faces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Milled block</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Min {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Min. stock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimax (ISO 5459)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimax, outside the material (ISO 5459)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimum stock, in mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimum zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimum zone (ISO 1101)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Modelled {offset} off centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Monte Carlo of locator, machine and tool errors as small rigid motions, after Feng (2004). Each part is judged as an inspection would judge it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Monte Carlo on rigid parts with small displacements. Each assembly is drawn within its tolerances and then fitted together. Percentages have 95% intervals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>More loops tie with the last than are listed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>More than one column is titled {axis}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most even use of capability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mould base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mould base check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mould base for release</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Move down</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Move operation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Move up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moved by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moves no face, as hardening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name and tolerance a plane, hole or shaft, or a slot or tab by its two sides</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name its "feature", or give the study a "nominal" surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name the step that this value is for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name up to three datums, each once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name, operation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New assembly checks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New link</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New machine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New revision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New revision from STEP…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New revision of a cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New sheets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New tolerances must also let every assembly fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Next cut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Next cut: operation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Next piece</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No chain joins the ends. Mate the parts, or pick other ends under Requirement.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No chain: the mates between {first} and {second} do not hold direction {direction}, so the parts can slide along it. Add the mate that stops them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No chain: the mates between {first} and {second} hold direction {direction} only at a slant. Use the variation in three dimensions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No chain: {first} and {second} are not connected by any mates. Add the missing mate, or widen the gap within which mates are found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No change is on offer. Set the aim, and press Find tolerances.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No change of one or two locating faces fixes it. Try Balance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No column is titled {axis}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No cut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No cut is left to make.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No face matches it for certain.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No faces mate. Widen the gaps under Settings, or join two faces with Mate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No feature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No free face is of its kind.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No limits are given, so there is nothing to judge.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No longer in the model: {parts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No loop to rank: the mates close no ring. Choose two end parts to rank the way between.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No loop to rank: there are no mates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No loop was found. Choose two end parts, or another direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No loop: every ring of mates crosses a feature without a tolerance band. Tolerance the features named in the notes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No loop: every way from {first} to {second} crosses a feature without a tolerance band. Tolerance the features named in the notes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No loop: the mates between {first} and {second} do not hold direction {direction}. Choose another direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No loop: the mates that hold direction {direction} close no ring. Choose two end parts, or another direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No loop: {first} and {second} are not connected by any mates. Add the missing mate, widen the gap, or choose other end parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No mate blocked. Allocate shows whether looser tolerances would do.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No mate was found for {parts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No mates join {part} to {base}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No part has a mated size. Mate a hole and a shaft.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No part of the file has the name or the shape of one in {name}. Choose a revision of what was imported.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No piece is measured yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No piece is measured. Add its points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No planes or axes of one part are {value} apart where it is drawn, and no hole or shaft there has that size. Update the page, and dimension faces that the view shows edge on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No point set was named, so {names} are taken together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No points were found. Each line needs x, y and z, or x and y, as plain numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No points yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No room to label {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No row makes {faces}. Cut each, or list it as a face of the blank.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No setup cuts anything. Pick the faces that each cuts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No setup cuts it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No solid of this document has the faces that {path} tolerances. Import the file's solid first, with File &gt; Import.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No suggestion is waiting.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No tolerance that may be changed bears on anything that can be met.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No tolerances within the machines' ranges hold {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No values of {names} were found that suit the requirements. Start them nearer to their sizes, and check the targets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No. {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nominal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None of the assemblies fits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None: no chart has numbered rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None: the document has not been saved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None: the file differs from what was checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Normal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not checked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not checked, as a scaled link has no real sizes: {parts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not checked, as they only repeat other parts: {parts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not checked, being outside the assembly: {parts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not checked, having no solid: {parts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not connected to {part} by any mate: {parts}. Add the mates, widen the gap, or leave those parts out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not described</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not evaluated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not evaluated, and listed in the tree: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not evaluated: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not every assembly can be made to fit: with the finest tolerances the loop through {parts} is still out by {amount} more than its clearance. Give its fits more, or type the maker's tolerances on a bought part: assumed ones are kept too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not filled in yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not listed, as the general class gives them no limits: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not made</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not measured, and taken to lie within the bands shown: {steps}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not measured.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not passed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not pasted, as the same part has them already: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not read</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not read: {callouts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not ready.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not run yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not stated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not stated; values are judged as measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not valid JSON at line {line}, column {column}: {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Note</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Notes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Notes has {count} more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing here has a tolerance to take. Press Cancel, and try another source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing is assumed or untoleranced.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing is judged yet. Check the assembly, or measure a piece.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing is measured yet, which does not hold up the release.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing measured fixes the direction of this distance. Measure a side face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing on the part is toleranced. Add a tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing that is cut is toleranced. Add a tolerance or a cut.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Now ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Numbered characteristics, a ballooned drawing and probe points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Off target</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On faces: {used}. Near edges: {edge}. Off the part: {far}. Fit: {rms} RMS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On raw stock, or not</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On the blank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On the critical loop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On the drawing, and used by no study</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On the drawing, but not judged here: {controls}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On this blank {face} would lie on the other side of {other}, which a size cannot show. Choose a face further away to locate it from.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Once measured, up to ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One direction may not be enough: {end} lies {overhang} beyond the contact of {first} and {second}, which is {length} long. Unless other mates stop it, tilt there could add ±{added}. Check the variation in three dimensions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One face of the blank's solid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One feature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One of its faces is not in the chart. Add it under Faces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One of its faces is not in the plan. Add it under Elements.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only a QIF file has point sets to choose from.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only a link by hand, or a link's own distribution, can be deleted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only a plane can be judged against a datum. Leave the datum out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only a plane has an outline. Remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only an angle has a zone. Give "width".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only for a slot or tab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only for measuring: the drawing does not use it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only one pattern of a part can be located with no datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only the dimensioned one of the pattern takes this tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only the faces that these rows use have a line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only the general tolerance applies.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only two columns were chosen, so every z is 0. Choose three to judge it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only what was selected is replaced, and not: {parts}. For all, select nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only {count} fit, and tighter positions do not fix that. Give more clearance at {mates}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Op</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Op {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Op.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open a model first, or try one from TolChart &gt; Examples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open the study</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Operation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Operation sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Operation {operation}: make {name} to {band}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Operation, machine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Or use</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other tolerances locate both ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Others</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Out of date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Out of date: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Out of tolerance: {percentage}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outcome</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outcomes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outer side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outliers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outliers lie from 1 to 100 deviations out. Type 0 to keep all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outliers were dropped: {counts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Over by ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Over the assemblies that fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Over {most:,} pairs of faces could mate. Remove parts that lie in the same place, narrow the gap, or study a sub-assembly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Over {most:,} sizes, positions and tilts vary in this assembly. Study a sub-assembly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PDF sheets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pair {number} of 3: click a corner or another clear place on the points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pair {number} of 3: click the same place on the part. Roughly will do.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Paper</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parallelism</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Part deleted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Part or feature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Part tightness (CAP)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Part tightness averages tolerance over size across a part's mated features. Only parts on the critical loop are ranked, and the least is the critical part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Part {part}: several tolerances locate {features}. Only the one with the most datums, and then the tightest, was used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Part {part}: the chains of dimensions have over {most:,} links in all. Dimension more features from one face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Part {part}: {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Part {part}: {feature} is located from itself, through its datums. Locate it from a datum that does not depend on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parts and features</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parts at the greatest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parts at the greatest, moved {factor:g} times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parts at the least</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parts at the least, moved {factor:g} times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parts in the chain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parts in the check:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parts that are not checked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parts that no study covers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parts tilt by up to {angle:.2g}°. The simulation is of first order, so a value may be off by about {error:.1%} of the largest displacement.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parts whose tolerances stay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parts: {parts}. Mates: {mates}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pass errors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Paste</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Percentages are of all assemblies. Several mates may block one, so they overlap.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Perpendicularity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pick a face of {part}, not an edge or corner.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pick at least three points on the cloud, and each one on the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pick one face, or the two sides of a slot or tab on one part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pick one hole or shaft, or two faces of one part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pick the face again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pick three planes that face different ways, a plane and two holes perpendicular to it, or a plane, such a hole and a side face, in that order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Picks {first} and {second} are {measured} apart on the cloud but {model} on the model. Pick the same places in the same order, and check the cloud's unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Piece</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Piece and its files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Piece {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pieces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pieces times characteristics</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pins assumed where a joint joins two holes: {count}. Each is as thick as its narrowest hole and takes the general class.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pins that are not modelled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Placing probe points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Placing the balloons</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plain least squares</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plain least squares, through the material</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plan in a plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Planar mates: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plane, hole, shaft, slot or tab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Planned</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Planned and re-aimed bands</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plate alignment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plating</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plating does not move the axis {name}. Use the action "other".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plating on {face}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plus a fit, ± from, to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point set {name} has a wrong value in {element}. Export the file again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point set {name} is left in its own coordinate system.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point set {name} is moved by transform {number}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point set {name} may hold probe centres, but has no one probe radius.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point set {name} needs transform {number}, which is not in this file. Export the results with their transforms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point where {line} meets {other}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point {dx} in x and {dy} in y from {point}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point {number} has a NaN or infinite coordinate. Export the file without it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point {number} has a coordinate that is not a finite number, or is over {most:g} mm. Correct or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point {number} of {name} has a coordinate that is NaN, infinite or absurdly large. Remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point {number} of {name} is not a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point: {feature}, from {base}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points (X, Y, Z)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points are aligned to the model and assigned to faces. Zones are those of ISO 1101; the study's own page names its fitting and datum methods.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points need three coordinates each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points of all the files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points of all the pieces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points of the piece</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points of {name} on {faces} lie beyond the reach and were left out. If they are the part's, its faults are understated: raise the reach.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points on a face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points on each face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points that set each value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points times faces and characteristics</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points within the margin of an edge, or beyond the reach, are left out and counted. The inspection datums are those adopted in the assembly check.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points, lines and zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Polar plots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Polar plots, each of its worst piece</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Position</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Position of {feature}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Position of {feature} along {axis}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Positions from the inspection datums</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Prepared by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Press Add a size, for each size that you measured on the blank.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Press Find tolerances first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Press Improve the layout first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Press OK, and the fit is refined from these.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Press Propose a sequence, click the faces of the first cut, or paste rows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Press fits strain the parts, which is not modelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Press fits: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Primary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Probe points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Probe points…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Probe radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Process of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Process of {name}: {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Process of {start} to {end}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Processes not used, as their links are not in the chain: {keys}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Propose a sequence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PuLP has no CBC solver. Install with: {command}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pushed to the greatest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pushed to the least</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pushes along</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Put a position, flatness or other GD&amp;T callout on a face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Put the selected study on TechDraw sheets that follow the model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Put the workbench into FreeCAD's Mod folder, or update it there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Putting assemblies together</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>QIF has no DOCTYPE, and entities are not expanded. Delete it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>RSS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>RSS ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>RSS: {low} to {high}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Radial, plane gap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Range of ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ranking loops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rating features</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Raw stock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Raw surfaces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Raw surfaces are displaced and tilted, but have no error of form.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Raw surfaces, ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Re-aimed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reach from the model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read a CSV or xlsx sequence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reading points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reading the file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reading the model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ready for release.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reason</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Recentre the stack by {move}, for example by changing {link} from {old} to {new}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Recentre the stack by {move}. A part used twice counts twice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Recognising faces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference location</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Regardless of size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rejects</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rejects allowed, ppm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rejects: {ppm}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Relative density</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Release check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remarks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Removal is least stock + its ± ×</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove faces from the chart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Removed TolChart {old} from {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Removes {basic} ±{stack}, at least {least}. Chain: rows {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replace an imported model with its next revision, and keep its tolerances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replace the rows with a draft from the blueprint. Undo brings them back</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replaced TolChart {old} by {new} in {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replan the selected chart's cuts for the blank that you have measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replanning</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Report…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Required</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Required fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Requirement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Requirement "{name}": {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Requirement {name}: the lines {first} and {second} are not parallel, so they have no distance. Measure to a point of {second}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Requirement {name}: the points {first} and {second} coincide. Require their x and y instead, or move one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Requirements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Requirements held</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Requirements of a variation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Requirements times mates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reset distribution</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Restart FreeCAD, and choose the TolChart workbench.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Restore the built-in table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Result</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Result, {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resultant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resultants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Revision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Right end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rooted tree</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Round pin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Round sizes to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Round working dimensions to a step of 0.000001 mm or more, or 0 for no rounding.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Round ± down to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rounding the working dimensions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roundness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row {row} has a quotation mark that is not closed, or a cell of over {limit:,} characters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row {row} is the same point. Keep one piece to a file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row {row} is too wide: the limit is {limit:,} columns. Put each entry in a row of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row {row} uses face {names}. Change or delete that row first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row {row}: {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row {row}: {size}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row {row}: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows left blank and skipped: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows not balanced, as they have no range: {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows rounded finer than {step}, to keep the blueprint or the stock: {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows that a range or a limit keeps from rounding: {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows that may cut through the plating: {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows whose cap on removal is not checked, as they recut nothing: {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows with nothing to read: {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows {rows} are about the same thing. Keep one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Run again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Run every study, see the worst first and what is still assumed, and report it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Run the simulation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Run the studies in study files and models.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Runout needs a datum hole or shaft on the feature's axis, or normal to its face. Name one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>STEP files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SVG picture</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Samples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Samples times requirements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save first, for the report to give a checksum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save its points as one of {suffixes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save its points…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save model…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save the selected study as PDF sheets, a workbook, a picture or a study file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save this document first: {part} is in another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saved {path}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saved. The report will give the file's checksum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Say below what the drawing requires, and press Add.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Second face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Secondary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>See and type the tolerances and GD&amp;T of every part in one table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seen along the axis, the points lie on one line. Measure round the feature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select a dimension first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select a fix first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select a link first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select a link that was added by hand, or one with a distribution of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select a link whose distribution is normal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select a lost feature that has a suggestion.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select a mate first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select a piece or a file first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select a piece that has points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select a piece that was aligned by three pairs. The others are automatic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select a row first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select a row that has been given a name, a datum or a tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select a row to see its zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select a row to see what causes it, and its worst part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select a size first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select mates to require a fit, or to suppress them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select one element first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select one of the plan's own. The drawing's are in the tolerance table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select only mates of a hole and a shaft, or a slot and a tab.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select the faces to remove.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select the locators first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select the machines to delete.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select two lines, or a point and a line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sequence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sequences</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sequential control</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Serial number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set the general class</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set the serial number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Setup</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Setups</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shaft</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shaft chart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shaft in its case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shaft of 23 cuts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shape</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sheets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Short by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shorten the machine table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shoulder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shoulder at {at}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show on the model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shown on the chart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sign</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simplify the part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulate from 2 to {most:,} parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulate machining</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulate the assembly in three dimensions, and allocate tolerances that work</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulate the yield with and without control</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulated part {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulated scan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulating pieces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Six degrees of freedom take 6 contacts, and they make {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Size by {general}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Size of {feature}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Size of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Size outside the range of {general}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Size {limits} of {feature}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sizes (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sizes and GD&amp;T</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sizes and distances with no tolerance are judged by ISO 2768-{general}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sizes of the blank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sizes that no study uses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sliding the part cannot help: what one side gains, the other loses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slot {size} wide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>So few points always fit exactly, and say nothing of the form. Measure more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solid circles: the zone that holds the points. Dashed: the limit, where it fits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solids lie on one another: {parts}. Delete the copy, or leave it out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Some of its points lie beyond the reach, and were left out. Raise it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Source</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sources of error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sources under {least:.2%} are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Split over passes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Split the chart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Split the study.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spreading the tolerances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stack ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stack-up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stacking the requirements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start from the placement below, and do not search</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>State</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Std. dev.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel plug</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Step</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steps measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Still open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Still open ({count})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stock left after row {row}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stock removal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stock removals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stock, fixed size, range and weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stop: this piece cannot be saved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stop: {names} can no longer be met.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Straightness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Straightness of a median plane is not supported. Use flatness with the modifier.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Studies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Studies, the worst first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Study</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Study a sub-assembly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Study file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Such as mK. Blank takes the check's class</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Suggest another</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Suggested fix</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Suggested fixes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Suggested: {face}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sum as in the method's equations, or product as in its tables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Summary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Suppressed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Suppressed: {mates}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surface noise, tool size ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surface profile</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>T is translation along, and R rotation about, one of the part's own axes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TOLCHART_FREECAD is {path}, but there is no freecadcmd there. Correct or unset it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tab {size} wide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Take back the last click</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Take back the tolerance table, as edited in a spreadsheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Take mates from Assembly joints</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Take the datums, tolerances and GD&amp;T (PMI) of a STEP AP242 file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Take the toleranced dimensions of the TechDraw pages, and keep them linked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Taken from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Takes the points roughly onto the part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TechDraw sheets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tertiary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That class is the drawings', and no mere default</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That face is not on {part}. Click one that is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That face is {name} already. Pick another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That has no one position along {axis}. Click a face or a hole across it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is between two points. For a line, measure a distance from it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is more than the {percent} allowed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is not the {value} of {dimension}. Pick the faces that it measures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is parallel to x, so they do not meet. Click another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is within the {percent} allowed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is {name} already.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is {name} already. Edit that one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That missed the part. Click on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That missed the points. Click on one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That needs a better process than the measured sizes show.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That of the clicked face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That part is toleranced in {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The "axis" of {first} or {second} points into the material. Reverse it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The CBC solver failed: {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ISO 2768 class of untoleranced parts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Python in {folder} has no {names}. Install with: {command}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The TechDraw dimension that it is</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The TechDraw dimension that sets the tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The XML is damaged or truncated at line {number}: {reason}. Export or copy it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The angle must be a finite number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The angle to the datum must be from 0 to 180 degrees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The assembly</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The assembly check has no parts. See its Settings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The assembly check of {name} was deleted. Undo that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The assembly has no mates, so nothing is put together. Add some.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The assembly that was checked is gone or empty. Choose another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The assembly yield could not be checked: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The axis of {name} needs three sections. Measure more along it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The axis {name} is measured on the blank and recut here, but its radial stock is unknown. Leave it out of the blank's sizes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The axis, or the normal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The balance dimensions have over {most} links. Split the chart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The basic angle to the datum plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The best-located mated axis that stops the sliding.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The best-located mated face that stops the sliding.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The blank has no sizes yet. Measure it, and enter them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The blank's sizes do not join {faces} to the base face {base}. Add a size that does.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The blank: each face's general allowance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The blank: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The blueprint has no dimensions. Add some.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The brackets are nested too deeply for a study.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The capability of a normal process</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cells do not line up with the header. Put quotes round a cell that holds the separator, as a decimal comma does.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The chain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The chain taken; blank is the tightest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The chains have more than {most} links in all. Locate more cuts on the same face, or split the chart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The chart has no face "{name}". {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The chart is incomplete, or rests on assumed limits. Fix it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The chart of {name} was deleted. Undo that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The chart or plan of {name} was deleted. Undo that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The chart or plan that it follows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The chart that is replanned</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The chart's direction, in the part's coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The chart's machine table was deleted, so the built-in one is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cheapest tolerances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The check whose mates are used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The chosen chain no longer exists: a mate or an end has changed ({key}). Choose a chain again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The class of fit that is meant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column titled {axis} does not hold numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The common datum {text} is not inspected. Check it by other means.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The compressed data is damaged. Export or copy it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The corners are not in the plane. Check them, "axis" and "centre".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The corners bound no face. List them in order round it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cost goes from {before} to {after}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The count line says {stated:,}, but all {count:,} points were taken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The custom direction is zero. Pick a face or edge for it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cut adds {amount} of metal. Change the fixed sizes to leave it stock.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cut face is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cut faces have over {most:,} points. Judge fewer points a face, or cut fewer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cut may not clean up: its least removal is {least}. Leave more stock, or tighten its chain.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cut nearest its tightest has {after} of its range; now it has {before}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cut or dimension measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cuts do not show it. Simulate or inspect the part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cuts' RMS variation would go from {before} to {after}. A tolerance may still gain or lose: run again after applying.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cylinder is very short for its diameter, so its axis is poorly fixed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The datum feature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The datum is a least-squares plane, which runs through the surface and does not touch it from outside.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The datum is the constrained least-squares plane of ASME Y14.5.1. With no model, the material is assumed to lie on the side of it where the measured face is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The datum is the minimax plane of ISO 5459, whose direction is the same on whichever side the material lies.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The datum reference frame is the assembly's. {comparison} {caution}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The datum reference frame: primary, secondary, tertiary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The datum shift of {text} is not inspected. Gauge it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The datum's letter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The datums do not fix the part's origin. Dimension it from a feature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The datums to inspect from, in order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The deviations "{text}" are reversed. Type the upper one first, as in +0.02/0 or -0.01/-0.02, and check the signs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The diameter is that of the probe's centres. Give --bore or --boss.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The diameter or width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The direction measured in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The direction that the loops hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The direction, when it is Custom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The distribution holds in this stack-up only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The distribution is that of the tolerance on {part}, in every study.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The document has no TechDraw dimensions. Dimension a drawing first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The document has no solids. Model or import an assembly first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The document has several studies. Select one in the tree.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The drawing has them in another order: {datums}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The drawing names no datums.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The drawing tolerances it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The drawing uses more datums: {datums}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The drawings state this class. The assembly check's Settings offer the others</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The edge margin must be zero or more, and the reach more than zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The element measured from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The element measured to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The element that it places</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The envelope requirement of the general class takes points all round.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The expanded measuring uncertainty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The expected rejects are {ppm}, and the target is {target:g} ppm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The face is at {actual}° to the datum, far from the basic angle. Check the angle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The face or axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The face or axis that it stands for</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The face or hole that is cut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The face or hole that it touches</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The faces lettered {letter} are not in one plane, facing one way. Give them letters of their own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The faces of the feature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The feature measured from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The feature measured to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The feature that it is about, if that is known</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The features of the mate {mate} do not meet in the model. Place their parts as they are assembled, or remove the mate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file does not give its zone as a diameter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file does not say which of its planes make a slot or tab.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file does not tie it to faces alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file ends within its "{name}" elements. It is truncated, or a count in the header is wrong. Export or copy it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file gives it no pair of limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file gives the same feature another value before this one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file has another origin or other axes. To lie on the old shape it is</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file is empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file is of version {version}, and this TolChart reads up to version {known}. Update TolChart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file moves {name}, which has no placement of its own. Make it a copy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file states no unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file states no unit: check it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file states no unit: choose it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file's own tolerances are not read. Import them with Tolerances from STEP.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The files of one piece must share one coordinate system.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The first column counts up and starts again: it may be x.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The first column counts up, so it may be an index or x.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fit does not settle. Check that the points lie on this feature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fixed plan fails: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The foot of {base} on {other}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The form check has no limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The format version</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The formula in {cell} has no saved result. Open the file in a spreadsheet, recalculate all of it, and save it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fraction that may be out of tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fraction that may not fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The full width or diameter of the zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The gap is as modelled, on each side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The gaps in the model are kept at {mates}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The general class serves whatever has no tolerance of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grade "{grade}" is not in the tables. Use a grade from 1 to 18.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grade of "{code}" is not in the tables. Use a grade from 1 to 18.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The greatest allowed, or blank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The greatest clearance allowed, or blank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The greatest removal allowed, or blank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The greatest removal, {greatest}, is above the cap of {cap}. Tighten its chain, or add a pass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The greatest weighted sum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The greatest ± that balancing may give</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The header has no "{word}" line in its first {limit}. It is truncated, or another format.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The header states {stated:,} facets, but the file holds {found:,}. It is truncated, or the count is wrong. Export or copy it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The header states {stated:,} points, but the file holds fewer. It is truncated, or the count is wrong. Export or copy it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The header states {stated:,} points, but the file holds more. Export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The header's COUNT line gives a point over {limit:,} values. Export fewer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The header's {key} line is wrong or truncated. Export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The implied tolerance is the drawing's worst case in that datum reference frame.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The improved layout</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The inspected piece of that solid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The interval, {low:.4g}% to {high:.4g}%, includes the {percent} allowed. Draw more samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The key "from" is missing. Name a feature, or null for the origin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The key "{key}" is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The key {key} is given twice. Remove one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The kind of object</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The largest mated face normal to {name}: the part seats on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The last number is shorter than the others: the file may be truncated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The least allowance of a face's first pass, its second, and so on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The least allowed, or blank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The least clearance allowed, or blank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The least cost, choosing machines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The least removal, {least}, is below the minimum stock of {stock}. Leave more stock, or tighten its chain.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The least removal. Blank takes the machine's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The least ± that balancing may give</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The least-squares value is in tolerance, but with its form error it runs from {low} to {high}. Gauge it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The length of the axis or face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The letter of one face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The letter of the face measured from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The letter of the face that is made</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The letter of the other</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The limit has a bonus of {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The limits "{text}" are far from the modelled size, {nominal}. If the model was resized, type the new limits; type deviations as +0.02/-0.01.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The limits "{text}" are reversed. Type the smaller size first, as in 19.97..19.98.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The limits are reversed. Swap them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The limits are reversed: the lower deviation {lower:g} is above the upper deviation {upper:g}. Swap them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The limits are reversed: the lower, {low}, is above the upper, {high}. Swap them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The limits of {name} are reversed. Swap them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line measured along</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line that it lies on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lines are not parallel. Measure to a point on one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lines run along the face's longest side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The link that it describes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The link {link} points at nothing. Link it to a part, or delete it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The link's distribution</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The links of the chain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The links to {name} are different parts in the file. Make one a copy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The list is empty. Give at least one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The locating face is missing. Give it on every cut, or a thickness for plating.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The locators leave the part {motions}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The locators of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The longest mated axis normal to {name}: it steadies the part better.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The loops through {part} leave {count} degrees of freedom to solve, and the limit is {most}. Leave out some fasteners, or study a sub-assembly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The loosest of that second tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The loosest once something is measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The loosest that the fixed plan may give</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The loosest tolerances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The machine is taken as perfect.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The machine or process</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The machine table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The machine table has no "{name}", so give the {what} or choose another machine. {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The machine table is empty. Add a machine.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The machine's default tolerance is taken in row {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The machine's default tolerance is taken in row {rows}. Check the table against your shop.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The machine's mean error along X, Y and Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The machine's minimum stock is taken in row {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The machines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The margin of probe points must be above zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mated face that stops the turning best.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The material condition at which the zone applies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mean shift is a fraction of the half band: keep it within ±1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mean's shift, as a fraction of the half band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The measurement of {name} is {off} from its aim, outside its band of ±{half}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The measurement of {name}: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The measuring datum: it is on loop {number}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The measuring datum: it is on the critical loop.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The measuring datum: the part's tightest mated feature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The measuring uncertainty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The measuring ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The measuring ±, in mm or radians</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The minimum zone of ISO 1101, beside the least-squares feature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model has it at another angle to its datums. Use angularity, or another datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model measures {value} mm there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The modelled distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The most even use of capability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mould base's assembly yield, and an allocation that raises it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The name in tables and on the map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The name in the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The name in the title block</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The name of the assembly to check, or blank for all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The name {name} is used twice. Rename one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The new shape fits on the old in more than one way. Check which way round it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The nominal is {text} here and {size:.7g} {unit} in the model. A table changes no size: correct the model, or export the table again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The nominal of "{text}" is {nominal}. Give a finite size.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The nominal point is not on {name}. The table is of another part, or the model has changed: export the probe points again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The nominal points do not give the pose, so it is sought.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The nominal that it adds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of the operation that makes it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The one feature that they all lie on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The operation of the part's sequence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The operation's number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The optimisation has no answer: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The origin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The origin, at {feature}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The other face of the blank's solid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The other feature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The other parts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The outlier threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The outline is schematic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The outline just touches itself or a hole. Move them apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The paper must be one of: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The part cannot be drawn: {error}. Check its geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The part cannot slide, as no row cuts {faces}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The part has no datums. Add some, or check its assembly for a recommendation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The part has no inspection datums, so only the drawing's are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The part has no tolerance of its own</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The part has {name} already.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The part in its blank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The part is toleranced in another file: this is a copy, not a link.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The part of feature {name} is gone: {part} was deleted. Undo that, pick its face again, or delete the feature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The part of {name} is gone. Pick its features again, or delete them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The part of {name} is gone: {part} was deleted. Undo that, or click the part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The part that is studied</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The part's characteristics, numbered, with the datums that the assembly check recommends. Measured values come from its inspection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The part's last name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The part's own dimensions and orientation tolerances count too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The part's place has standard deviations of {shifts} along, and {turns} about, X, Y and Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The parts a loop joins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The parts must also assemble</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The parts that were checked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pass of {names} rests on assumed limits. State them on the blueprint.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pasted text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The percentages are each link's contribution.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The picked points lie on one line. Pick three that make a wide triangle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan has no "{name}". {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan has no requirements. Add some.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan is under-determined: the requirements do not fix {names}. Add a requirement on what they locate, or give {count} of them a fixed value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plane's normal, in the part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plating's ± is more than its thickness. Reduce the ±.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The point has no feature. Name it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The point it is made from, or the first line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points are all at one place. Measure across the feature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points are collinear: they all lie on one line. Measure some away from it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points are far from a circle. Check the shape.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points are far from a cylinder. Check the shape.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points are far from a line. Check the shape.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points are far from a plane, or close to one line. Check the shape.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points are not of one section. Measure one, or treat them as a cylinder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points are of</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points cover an arc of only {angle}°, so the diameter and centre are poorly fixed, and the form of the whole may be worse.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points do not enclose the feature. Measure all round it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points do not fix a zone. Measure more of the feature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points do not hold a cylinder in place. Measure all round it, near both ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points form no separate sections, so all were judged as one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points hardly curve, so they fix no diameter. Check the shape.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points lie in one plane, which does not fix a cylinder. Measure a second section, or treat them as a circle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points may lie on any face. Click one to tie them to it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points need one field each named x, y and z, and have: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points of {name} are damaged. Delete it, and load them again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points of {name} do not face each other. Measure them in pairs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points of {name} do not fit the model near the pose given. Check that they are of this part, and pick three pairs of points again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points of {name} do not go round the axis. Measure more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points of {name} do not show its direction. Measure at least six, near both of its ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points of {name} fit the model in no pose that was tried. Check the part, the unit and any faces named, crop away the surroundings, or align by three picked pairs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points of {name} fit the model only at {factor} times their size. They seem to be {hint}. Set their unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points of {name} were deleted. Edit it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points of {piece}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points span only {faces}. Errors there may be larger.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points span only {faces}. Measure the rest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points that set the value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points to probe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points' unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The probe radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The probe radius is larger than the path of its centre allows. Check the radius.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The probe radius must be zero or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The probe radius of {name} must be zero or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The range is reversed. Give the lower value first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reach must be above zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rejects allowed; 0 asks for the worst case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rejects are then {ppm}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The remaining cuts are aimed and toleranced again after each measurement, after Huang and Zhong (2006). A trial of yields is Monte Carlo.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The required clearances are reversed: the least is above the greatest. Swap them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The results are those of {piece} alone, the first piece of {inspection}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The revision that the report names</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rotation scales or shears. Give more digits, or "axis" and "angle" instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rounding step is too small. Use 0 for no rounding.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same as the drawing's datums.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same seed gives the same parts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same seed gives the same pieces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The section's height is not to scale.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The seed cannot be negative. Give a seed of 0 or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The selected locators touch the raw surface of a face that is cut later</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sensitivity, nominal and deviations must be finite numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sequence has no cuts. Add some.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sheet size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The shortest way</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The side of the material is unknown, so places are those of the probe's centre. The probe radius changes neither form nor orientation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The simulated parts are numbered 1 to {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The size in "{text}" is not the modelled size, {nominal}. Correct the model, or type the tolerance without a size.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The size of {feature} has no tolerance, and ISO 2768 gives none. Tolerance it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The size, where it is typed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The solid that these belong to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stack has no links.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stack-up has no limits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stack-up of an end play, through seven parts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The start pose of {name} scales or mirrors it. Pick it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The step of {name} is gone. Delete it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stock was redistributed, since rounding left a pass outside its limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The study that is shown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table is too large: the limit is {rows:,} rows and {cells:,} cells. Copy the part that you need to a new file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The target must be above 0 and below 1000000 ppm. To allow no rejects, leave it out: the worst case then decides.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tightest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tightest that the process holds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tightest tolerance is above the loosest. Swap them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The titles do not line up with the columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The titles speak of angles or radii, and not of x, y and z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tolerance "{text}" comes from {dimension} on the drawing. Change it there, or clear the Drawing property of {name} to type another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tolerance chart of a turned and ground plug</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tolerance is about as large as the size. Give deviations from it, such as 0.02.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tolerance is the plain number {text}, which a spreadsheet may have calculated from deviations. Type ±0.01 or 0/-0.01, or put an apostrophe first: '+0.02/-0.01.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tolerance zone, or blank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The toleranced feature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tolerances are balanced.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tolerances in {file} are not loaded. Open it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The two ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The unit "{unit}" is not known. Use mm or in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The unit has changed since these fields were filled. Cancel, and start again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The unit is the file's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The unit is {unit}, as given, and not its {own}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The unit is {unit}, as given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The unit is {unit}, as it states.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The unit of "{text}" is not clear. Type mm or in after it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The unit of text on the drawing, such as mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The value could not be worked out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The value is over its limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The value is under its lower limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The value is within the measuring uncertainty of its limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The view is empty. Give its lines, or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The weighted sum goes from {before} to {after}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The whole document</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The widest gap between planes that mate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The widest gap on each side of a shaft or tab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The widest of several in an older file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The work was cancelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The workbench cannot run until FreeCAD's Python has {names}. Install with: {command}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The workbench will name any Python package that FreeCAD lacks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The worst case and the rejects of a gap or an alignment between two faces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The worst case is then {low} to {high}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The worst case, {value}, is {excess} above the upper limit of {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The worst case, {value}, is {excess} below the lower limit of {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The x axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The x axis, along {feature}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The yield leaves out what cannot be judged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The zone and length give a width of {angle:.6g}°. Correct them, or leave the width out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The zone is blank. Type it, or delete the feature control frame on the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The zone must be wider than zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The zone, {factor:g} times as wide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The {label} is {value}. Give a number from {least:.10g} to {most:.10g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ± of a tool's diameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ± of each point of a cut surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ± of surfaces that no setup has cut yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ± of the cut. Blank takes the machine's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Their checksum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Their process variation, over what the fixed plan allows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Their ranges have no width in common. Widen one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Then ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are more than {most} points. Thin the cloud.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are no locators, so all six degrees of freedom are free. Pick three locating faces, or place six locators.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are no parts to check.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are no rows for the serial "{serial}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are none to choose from.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are over {most:,} ways through the parts to compare. Suppress the mates that locate nothing, such as those of fasteners.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are several pieces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are too many loops to list, so only the shortest were allocated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are {count} columns of numbers, and no titles say which are x, y and z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no chart or plan yet. Start with Tolerance chart or Plan in a plane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no chart yet. Start with Tolerance chart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no datum "{name}". {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no distribution "{name}". Use normal, uniform, triangular or samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no face "{name}". {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no feature "{name}" to probe. {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no feature "{name}". {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no file {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no file {path}. Check the name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no folder {path} for --{option}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no link "{name}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no mate of {first} with {second}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no paper "{name}". {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no part "{name}" with features of its own. {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no part "{name}". {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no point set {name}. Its sets are {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no position to apply this to. Add "position".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no result yet. Fill in the panel's tabs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no result. The top of the panel says why.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no row "{name}" to measure. Use a row that makes a face: {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no setup. Add one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no solid here. Model or import the parts, or check something else.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no solid. Model or import a part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no step "{name}" to measure. {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no step "{name}". {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no study yet. Check the assembly, or add a study from the toolbar.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no study yet. Start with Check assembly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no such version. Use {known}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no unlocked cut to balance. Add one under Sequence.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no {path} to remove.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no {what} "{name}". {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is none. A stack-up that misses its limits gets suggested fixes here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is not enough memory for this. Close other programs, or make it smaller.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is not enough memory for this. Close other programs, or make the study smaller.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is not enough memory to read {path}. Close other programs, or split the file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is nothing to change. Try another aim.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is nothing to import.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is nothing to note. Results has the full tables.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These are exceeded even with each free cut at its tightest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These fits become clearance fits, since they block when their sizes interfere: {mates}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These fits have no length, and are taken not to tilt: {mates}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These joints have no hole, shaft or touching planes to mate: {joints}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These limits cannot be met by tightening: with every link at the middle of its band the stack is {middle}, outside them. Check the nominals and their signs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These limits cannot be met: they are equal, and leave no room for any tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These planes cannot all seat fully, so they may stand open: {mates}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These points are simulated, with planted errors; nothing was measured.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These press fits close a loop of press fits: {mates}. Rigid parts could not take them, so the metal is taken to yield. Machine them together, or give one clearance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These tolerances are assumed: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These transition fits have no clearance where their sizes interfere: {mates}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>They all lie on one feature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thick: a face of the blank that is short.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thickness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thin the scan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thin the scans, or inspect fewer pieces at a time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This cannot be negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This characteristic takes none. Choose another above.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This characteristic, or one without a value, is not evaluated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is an old .xls file, or has a password. Save it as plain .xlsx or .csv.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is not a workbook that can be read. Save it again as .xlsx or .csv.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is not inspected on a feature of the type {kind}. Check {name} by other means.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is not text in a known encoding. Save it as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is the text of a formula. Give its result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is the zone of {name}. Double-click that in the tree.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is with every unlocked tolerance at its tightest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This key blanks a size's or a dimension's tolerance. The button deletes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This kind of dimension is not evaluated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This kind of requirement is not evaluated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This kind of row has none. Choose another kind above.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This meets every stack-up at once. Nothing changes until you apply it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This needs an axis along X, Y or Z. Use "centre" and "dimensions" instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This part has no datums yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This part has them. Choose another above.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This part is new in the file. It has no tolerances yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This part is not in the file, and is deleted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This part is not in the file. It stays: delete it if it is obsolete.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This study has none of these. See the other tabs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Those faces are on different parts. Pick both on one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Three locating faces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tick the box to see how many pieces control would save.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tick the parts that are bought in. New tolerances leave them alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tighten or widen tolerances to suit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tighten or widen unlocked tolerances to suit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tighten {changes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tightest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tightest IT grades</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tightest ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tightness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tightness (TDf)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tightness is tolerance over size: the least is critical.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tightness sums tolerance over size along a loop. The least is the critical loop.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tilt of {feature}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Title</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To be balanced a cut needs "plus_minus_range": two numbers, or "machine".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To mate other faces, make a new mate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TolChart does not evaluate this. Check it by other means.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TolChart needs FreeCAD 0.20 or later, not {old}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TolChart results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerance analysis and GD&amp;T: stack-ups, assembly yield, process and inspection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerance analysis of study files and FreeCAD models.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerance chart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerance equals that of</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerance over size, summed along a loop (TDf) or averaged over a part's mated features (CAP). The least is the tightest, and so the critical one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerance table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerance tables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerance the distance between two faces or axes of one part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerance the mated faces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerance ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerances alone cannot make every assembly fit, so least clearances grow: {sizes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerances and dimensions of a simulated part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerances changed: {count}. Undo takes them back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerances from STEP…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerances from a table…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerances from drawings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerances not used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerances not used, in the results, gives the next step for each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerances on the model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerances stay within what machining holds, taken as IT{finest} to IT{coarsest} for their size, or as drawn where that is beyond.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerances…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Too few faces are unchanged to lay the file's assembly on the model, so its parts stand where the file has them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Too few faces are unchanged to lay the new shape on the old, so it keeps the file's origin and axes. Check where it stands.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Too loose by {excess}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Too tight by {excess}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Took all {count} point sets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Took point set {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Took the fields x, y and z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Took the vertices of the facets, each once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Took the x, y and z of the vertices.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Took x and y from columns {x} and {y}; z is 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Took x, y and z from columns {x}, {y} and {z}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Top</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Top plate's inspection plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Total runout</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Touches</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tracing the errors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transition fits: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Triangular</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trying fixes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two datums are lettered {name}. Change one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two faces are named "{name}". Rename one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two features are named {name}. Rename one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two features have the id {name}. Change one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two have this name. Rename one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two locators are named {name}. Rename one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two parts are named {name}. Rename one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two parts have the id {name}. Change one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two planes have no fit. Remove the fit class and clearance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two planes {width} apart; {where}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two plates on four guides: mates, fits, the critical loop and datums</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two views are from the same side. Remove one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type each measurement on its row, with its ± if that matters: {example}. One outside its band is marked (!).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type its tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type on copies too</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type one value, or three as X; Y; Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type over a dimension's limits to change them on its part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type the piece's serial number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type the point as X; Y; Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type the width of the zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type the zone, then the datum reference frame: {zone} | A | B</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Typed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Uncertainty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Undecided</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Undecided parts do not count as good: see the notes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Undecided until both sizes have a tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Undecided: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unexpected {kind}: {error}. This is a fault in TolChart; set TOLCHART_DEBUG=1 to see where.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Uniform</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit of length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unknown key {key}. {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unless a size is fixed, a basic removal is the minimum stock plus {factor:g} × its ±.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Untoleranced</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upper</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upper bar: planned. Lower bar: re-aimed. Diamond: measured, and hollow if outside its band. Each step has its own scale.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upper limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use a sample of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use one of: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use the next suggestion: {face}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use the suggested face: {face}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Used by {names}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Usual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Usual IT grades</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value, weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Values by piece: numbers {first} to {last}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variance %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variation in three dimensions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variation is from the model, so it includes the raw surfaces' errors.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variation is simulated for up to {parts} parts and {mates} mates. Study a sub-assembly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variation of the cut surface, ±3σ ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variation ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variation, times the fixed plan's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Varied within a general tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Verdict</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>View from {side}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Web page</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What an angle's zone spans; 0 takes the feature's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What each measurement changed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What has no dimension is taken to be located from the datums.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What is controlled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What is measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What is wrong, and how to fix it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What it cuts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What it does not judge passes in {studies}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What it is</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What it says, without its faces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What it was before a new revision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What may stand in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What new tolerances should be</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What of the element it gives</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What outlasts a renaming</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What plating adds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What the drawing said</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What the drawing says</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What the pages show</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What the points are of</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What the row does</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What this copy lacks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What this setup cuts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What was measured, in mm or radians</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What {name} says of a float or a gap applies to its stack-up only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When the content last changed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where each point can fall, enlarged {factor:g} times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where the blueprint allows it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where the size is from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where {base} meets {other}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where, in the part's own coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whether it is a bore or a boss, which a probe radius needs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Which instance of the part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Which of its solids, from 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>White: a point. Blue: a line. Heavy edge: dimensions. Thin edge: built with none. Dashed edge: a requirement, which closes a chain.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Why</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Why every z is 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Why it is not evaluated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Why it matters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Widen the limits to take in {low} to {high}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Widen the limits, allow more rejects, or improve the measured processes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Widest gap between planes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Widest gap on each side of a shaft</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width before</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Will this fixture and machine hold the part's GD&amp;T?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With --probe-radius, say which side the probe was: --bore or --boss.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With its bonus of {bonus} the limit is {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With no datum, a position needs a second feature like it. Name a datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With no tolerance it takes the general class, marked as assumed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With outliers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With the outliers: {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With {count} characteristics, simulate at most {most:,} parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Within the blank, the part is slid from face {base} by {shift}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Within Ø{outer}; {where}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without a position, so rated by size alone and not restated: {features}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without a target in ppm, none may be.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without limits, so left out: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Working</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Working dimension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Working dimensions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Working dimensions and tolerances for inclined holes and faces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Working dimensions are rounded to this</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Worst case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Worst case %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Worst case and root sum square of independent links along one direction. Rejects come from the distribution of the sum, without sampling.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Worst case {low} to {high}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Worst case ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Worst case: {low} to {high}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Worst ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Worst-case chains on the rooted tree of Wongwian, Tolerance Charting with a Spreadsheet. Balancing, where asked for, is a linear or integer program.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write the sequence as CSV or xlsx</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>X, Y and Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Yield</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zone of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zones are drawn {factor:.0f} times their size. Filled: where the point can fall. Dashed: where the blueprint allows it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zones charted as lengths, between faces taken as parallel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a STEP file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a file name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a finite number of ordinary size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a finite number of ordinary size, up to {limit:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a length without ±</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a limit is too close to call. Change it by a micrometre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a list</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a list in square brackets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number without quotes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a plain number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a study (.json), an .FCStd or STEP file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a table's columns, counted from 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a target of {target:g} ppm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a text table, or a PLY, PCD, STL or QIF file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a unit of angle, such as deg</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a unit of length, such as mm or in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a whole number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>accepted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>added</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>after its element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>aimed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>also write JUnit XML, with a test case for each study</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>also write each chart's balancing model, as NAME.lp or NAME.mps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>also write each study's workbook: NAME.xlsx, NAME-2.xlsx and so on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>also write the release report, as one HTML page</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>also write the sheets, as NAME.svg and so on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>also write the sheets: NAME.svg, NAME-2.svg and so on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an .FCStd or STEP file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an equal tolerance, such as 0.05 or ±0.05</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an object</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an object in braces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>and</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>and {count} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>angular accuracy {errors}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>angular precision ±{errors}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>any</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>as --columns, for the datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>as --set, for the datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>at least {low}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>at most {high}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>balance each chart: for the greatest sum, the most even use, or the least cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>blank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>by default the file's own, or else mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>changed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>clearance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>clearance fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>click or type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cost at the tightest grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>critical</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>critical loop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cut {number} on {face} instead of {old}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cylindrical</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>datum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>deviation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>dimension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>done</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>drop the points that lie this many robust standard deviations out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>exact</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>expanded measuring uncertainty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fails</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fit unknown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fixed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>for points at a probe's centre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from the solid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gap {gap}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>general</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>geometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>give a folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>give two or three numbers from 1, such as 2,3,4</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>greatest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>greatest removal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>holds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>in band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>in centimetres, but were read as millimetres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>in inches, but were read as millimetres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>in metres, but were read as millimetres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>in micrometres read as millimetres, or millimetres read as metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>in millimetres, but were read as centimetres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>in millimetres, but were read as inches</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>inches</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it cannot be negative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is a folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is not an ordinary file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is read-only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is unbounded</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it must be from {low} to {high}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its bounds contradict each other</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its folder does not exist</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its solid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>joint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>least</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>least {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>linear accuracy {errors}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>linear precision ±{errors}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>listed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>locked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>loosest tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>loosest width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>loosest width after measuring</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lost here</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>material after it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>material before it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>mean {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>minimax by default</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>minimum stock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>moved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>moved by {distance} and turned by {angle}°</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>n% of the parts lie under Pn. Out is the percentage out of tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>new</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>new machine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>next</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no face</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no limits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no looser</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no solid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>none measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>none was proved best in {seconds} s. Lock some tolerances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>none, or as in the file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>none: the worst case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>none: the worst case decides</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>normal, Cpk {cpk:.3g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not in the file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not made yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not selected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>nothing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>nothing was produced</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>nothing yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>on raw stock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>one of {options}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>options for models</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>or from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>or:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>orientation to a datum plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>origin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>outside band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pick</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>picked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>planar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>plating</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>point {point}, direction ({direction})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>press</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>press fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>print one JSON object</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>re-aim a chart, plan or run study file from the measurements in a CSV or xlsx</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>reading the points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>remove the comma before the closing bracket.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>removed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>root</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>rounding step</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>row {n}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>row {row}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>same</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>screwing about the line along {axis} through {point}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>short by {short}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>short {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>slide along {axes}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sliding along {way}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>solved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>stack multiplier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>suppressed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>surface noise ±{errors}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>take the workbench out again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>target</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>text in quotes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>text of up to {limit:,} characters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the Mod folder; by default FreeCAD's own</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the assembly yield</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the axis of {pin}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the default class</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the direction that loops are for</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the file ends too early. Check for a missing bracket.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the fixed plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the general class</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the greatest removal of row {row}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the hole</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the least removal of row {row}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the line through {first} and {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the machine's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the order of {left} and {right} at row {row}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the origin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the parts that loops run between</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the piece to take from a table of several</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the plating of row {row}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the point set of a QIF file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the points of the datum plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the probe was inside the circle or cylinder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the probe was outside it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the shape of {part}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the slope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the tolerance of form, or of orientation with a datum (mm, or 0.002in)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the tolerances in {file}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the widest gap at which two planes mate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the widest gap, on each side, at which a hole and a shaft mate (mm, or 0.01in)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the worst case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>thickness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>through {point}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tightest tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tightest width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>to do</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tool size ±{errors}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>transition</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>transition fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>triangular</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>true or false</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>turn about {axes}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>turning about the line along {axis} through {point}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>turning about {axis}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>turning about {axis} while sliding along {way}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>typed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>under 0.001 ppm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>uniform</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>unknown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>use straight double quotes (").</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>what is judged; minimum_zone by default</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>what the points lie on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>worked out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>working dimension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>write a number with no plus sign and a digit before the point, as in 0.02.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>write decimals with a point, as in 0.02.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>x from {first} to {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>x is to the right and y is up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>x needs a line to run along. Click a face, or an axis in the plane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>x, between points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>x, y and z were converted to mm from {units}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>xlsx files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>y from {first} to {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>y, between points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>yes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>yes or no</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>zero or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>zone {zone} over {length}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{aim}: no cut is free to change.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{aim}: no tolerances within the ranges will do.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{aim}: {before} before, {after} after.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{allowed} of the parts, for each characteristic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{amount} at {feature}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{axis} from the centre ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{before} → {after}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{blocked} of {count} assemblies do not fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{blueprint}, made to ±{stack}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{changes}: {name} then holds ±{stack}, of ±{allowed} allowed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{change} about {middle}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{characteristic} of {feature} adds nothing: the feature stays within the zone that locates it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{characteristic} of {feature}: a composite frame's lower segment needs an upper one of position or profile on the same features, with a wider zone and the same first datums. Correct it, or make it a frame of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{characteristic} of {feature}: {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{cloud} is said to lie on {feature}, which is no face of the model. Name one face, such as a side of a slot, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{counts}. Select a row to see its faces. OK applies them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} (designs: {designs})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} (holding the direction: {holding}; not as required: {failed})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} (left out: {left})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} (on the critical loop: {critical})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} (pass: {passed}; fail: {failed}; undecided: {undecided})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} faces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} more do not pass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} more links are not drawn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} of {total} assemblies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} of {total} mated features take a size, position or flatness tolerance from ISO 2768-{classes}. Such values are marked as assumed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} of {total} pieces: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} others</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} points of {name} within reach of the part lie on the table or fixture, and were left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} points. {taken}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} ppm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{cuts} cuts on {faces} faces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{dimension} fits more than one direction. Add that dimension by hand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{dimension} of the drawing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{dimension} on the drawing: {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{dimension}: {faces} of {part}, {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{direction} (automatic)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{distances} from {start}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{error} Nothing was changed. --mod FOLDER goes ahead without it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{error}. See "{program} --help".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{estimate}, on a perfect machine only. Give the machine's errors for {setups}: until then no release passes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{face} from {locating}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{face} is not a face of the finished {part}. Show its last feature and pick it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{face} of {part} is not analysed. Pick a plane of a solid, or a cylinder that goes at least half way round.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{face}: short by {short}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{face}: stock {stock}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{face}: {mean}, at least {least}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{face}?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{fact} on assumed tolerances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{feature} has no position, so its part cannot be put together with the others. Give it a centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{feature} near {place}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{feature} of {part}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{feature}, uncut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{feature}. {reason} Degrees of freedom removed: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds an assembly that this FreeCAD cannot read, so its parts are out of place. Open it in FreeCAD 1.0 or later, and do not save it here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is laid out otherwise than {first}. Load it on its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is only partly loaded. Open it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} ({first_kind}) cannot mate with {second} ({second_kind}). Mate a hole with a shaft, a slot with a tab or shaft, or two planes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second} are modelled {gap} off centre, within their clearance. The nominal keeps that, and the float is counted from the centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second} are not parallel, so they have no one distance. Pick parallel planes, a plane and an axis parallel to it, or two axes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second} are on different parts. A dimension stays within one part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second} are on the same part, {part}. A mate joins two parts: choose a feature of another part, or use a dimension.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second} are the same mate. Delete one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second} cannot both be {face}. Choose another for one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second} have no one distance along {direction}. Pick parallel planes, a plane and an axis parallel to it, or two axes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second} have one axis, so they are compared along {direction}. Give a direction to check another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second} lie together</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second} mate, but are modelled {gap} apart. The stack keeps that gap. If they should meet, move the parts together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second} of {part} are the same face. Delete one, or pick another face for it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second} share an axis. Give a position tolerance instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second}, by {apart}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} to {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} to {second} along {line}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} with {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{fit}, assumed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{fraction} (95% interval {interval})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{frame} on {feature}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{gain:.2f} times the fixed plan's ±{planned}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{kind} of {feature}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{length} from {start} along {direction}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{length} {limits} from {start} to {end}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{limits} assumed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{limit} (bonus {bonus})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{links} to {percent:g}% of their tolerances, each about the middle of its band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{link} from ±{old} to ±{new}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{link} is drawn from {count} measured sizes, so its tails are only as good as that count: up to {percent:.2g}% of parts may lie beyond each extreme, at 95% confidence.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{link} is linked from the file {file}, which is missing or lacks that part. Put the file back and open the assembly again, or delete the link.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{locator} on {feature}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{loop} (more than {count} loops tie)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{loop} ({count} loops tie)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{loop}, tightness (TDf) {score}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{lower} to {upper}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{mark} critical part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{mark} not as required</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{mark} on the critical loop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{mark} undecided</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{mates} are declared as press fits, which they are neither before nor after. Declare them as clearance fits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{message} Its last output: {line}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{modifier} does not apply here. Remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{move} Then tighten {changes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} can no longer be met</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} (fails)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} (stored as {unit}). {taken}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} belongs to no study. Delete it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} blank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} cannot be built: its lines are parallel, or its name is taken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} cannot be met along with {others}, and is set aside: it then misses a limit by {amount}. Widen its limits by that much.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} cannot be met, and is set aside: with the finest tolerances it still misses a limit by {amount}. Widen its limits, or change a nominal size, a fit or a bought part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} comes out at {made:.9g} ±{stack}, and the blueprint asks for {mean:.9g} ±{allowed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} comes out at {made} ±{stack} at the tightest tolerances, and the blueprint asks for {target} ±{allowed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} comes out at ±{stack}, and the blueprint allows ±{allowed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} content</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} cuts nothing. Pick what it cuts, then improve it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} does not end on outlined planes all round. Outline each face that it opens into, or give the study a "nominal" surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} fits the model in more than one pose. Its points already lay on the model, so that pose was kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} floor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} form</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} gives the plan no datums or order. {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has changed since the file was read. Start again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no area in the model. Pick its faces again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no direction. Give its Axis one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no faces yet. Click them in turn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no figure to write.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no imported solid. Open the document that the earlier revision was imported into, and select that part, or nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no points. Load a scan or a probe log.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no points. Measure it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no position along {direction}. Measure normal to a plane, or across an axis.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no position to measure to or from. Give it one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no process. Give a tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no room for a locator. Pick another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no tolerance, and ISO 2768 gives none. Tolerance it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has over {most:,} points. Thin it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has points on one side only. Measure the other too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has too few points ({count}), or they lie too close to a line. Measure more, spread over it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has too few points to align. Measure at least three.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has turned out of the plane. Delete it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has x and y but no z, which a plane or a cylinder needs. Export the points with z, or check their form as a circle or a line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has {count} points, and the limit is {limit}. Thin the scan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} holds no points with x, y and z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} holds no solid. Export the file again, as solids.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is a length. Choose an angle here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is a line, and a point is needed. Choose a point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is a line. Make it from a point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is a point, and a line is needed. Choose a line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is an angle. Choose a length here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is damaged. Delete it, and make another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is datum {letter} already.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is far from linear over these tolerances, and can pass its limit by {over}. Tighten the angles, or let the lines meet nearer a right angle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is from no feature. Dimension it yourself first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is in line with {others}: move it off that line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is judged one part at a time. With {count} characteristics, the limit is then {most:,} parts. Simulate fewer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is marked for inspection only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is neither a plane nor a hole. Pick another face, or place the locators one by one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is neither flat nor a cylinder, so it makes no mate. Remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is neither flat nor a cylinder, so no chain ends on it. Pick a plane, hole, shaft, slot or tab.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is no dimension. Delete it in the tree.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is no longer at {place}. Export the table again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is no point or line in this view. Pick a face seen edge-on, or an axis that is in the plane or perpendicular to it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is not a feature. Pick a face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is not a solid. Pick a face of a part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is not a study.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is not cut until {setup}. Locate on another face, cut this one earlier, or mark the locator as on raw stock.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is of a distance that is gone. Delete it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is on a face of another part. Pick again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is on another part. Delete it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is on both a length and an angle. Give each its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is on the critical loop, and mates with {others}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is one shape of {count} solids, and the file has only {found} of them. Import assemblies without merging them, so that a part can go.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is redundant as a second round pin: make it a diamond pin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is redundant with {others}: move it to where it stops that motion.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is redundant with {others}: remove one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is set aside. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is still in the format of an older TolChart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is still not met with the new tolerances: {after}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is too large for a study file. Export fewer pieces or faces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is undecided. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is {value}, over its limit of {high}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is {value}, under its limit of {low}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is {value}: past its limit, but only by {by}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} mates with {others}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} must be a finite number, zero or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} needs a "centre" and a "length".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} needs a size and its measuring ±. Type 0 for none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} needs one cloud of points. Load it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} of {part}: {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} on the drawing gives it another tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} only repeats other parts. Hide it, and pick the part itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} refers to a feature that was deleted. Pick another, or delete it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} rests on an element that was deleted. Delete it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} sheet {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} sheets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} solid {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} stands for {dimension} on the drawing. Clear its Drawing property to measure something else.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} states no unit, and is small enough to be in metres. Choose the unit: m if it is from an E57 file, which FreeCAD does not convert.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} uses datum {letter}. Change or delete that first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} was pasted without {objects}. Delete it. Then copy it together with those and its dependencies, and paste it while their document is open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} was saved by a newer TolChart. Update the workbench. Until then it leaves {document} as it is, and gives no results.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}, and {count} more like it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}, at {angle}°</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}, diamond pin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}, round pin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}, with its {modifier} bonus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}: a further {doubtful:.2%} of the parts are neither passed nor failed, being out only by their form error or too near a limit. They do not count as good.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}: a zone of {zone} over {length} is taken as ±{angle}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}: give each error as a number up to {most:g}, and no ± below zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}: pick two parallel planes of one solid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}: {dropped} of {count} points were dropped as outliers, beyond {sigma} robust standard deviations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}: {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}: {low} to {high}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{note} Measure along lines, or scan more densely.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{number} of {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{number} ppm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{n} of {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{offset} along that direction from {point}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{offset} to the left of {point}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{offset} to the right of {point}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{one} and {other}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{other} tolerances the same faces already. Keep one of the two.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{out:.2%} of the parts are out of tolerance, and {allowed:.2%} are allowed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{out} of the {count} assemblies that fit are out of limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part:.0%} of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} (assumed)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} (no mates)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} (ties with {others})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} along {axis}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} can {move} on {base}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} has "{name}" already. Choose another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} has become part of {later}, which does not have its tolerances. Pick {features} again on {later}, or delete them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} has no datum {name}. Add it, or adopt the recommended datums, first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} has no two faces perpendicular to {axis}. Choose another axis.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} has no {face}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} has nothing to probe. Add a tolerance first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} has since become {later}. Click that part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} has the general class {first} in {file} and {second} in {other}. Clear one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} inspection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} inspection plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} is in a file that links to this one. Pick a part of {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} is not in the check. Pick a face in the assembly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} machining</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part} tolerances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part}, part tightness (CAP) {score}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part}: basic distance from {first} to {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part}: size of {feature}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part}: {characteristic} of {feature}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{part}: {first} to {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{passed} of {count} (by RSS: {rss})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} cannot be written. Choose another folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has no such table on a worksheet "{name}". {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has numbers on several worksheets: {names}. Hide all but one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has such a table on several worksheets: {names}. Hide all but one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} holds no PMI that a program can read (no semantic PMI). Export it as STEP AP242 with semantic PMI.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} holds several features: {names}. Keep the rows of one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is TolChart too, and FreeCAD would load both. Move it out of its folder first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is a folder. Give a file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is a folder. Name a file in it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is a git clone, which git pull updates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is a link</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is cut short. Copy or export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is damaged at {place}. Export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is damaged at {place}. Use a backup, or copy it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is damaged: FreeCAD makes no whole solid of {parts}. Export it again. Or import it in FreeCAD, repair it, and use that document.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is damaged: it holds no shape for {parts}. Use a backup. Or recompute or delete those in FreeCAD, and save.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is missing. Install TolChart again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is not a FreeCAD document, or is damaged. Save it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is not a STEP file (.step, .stp).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is not a STEP file. Export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is not a folder. Name another with --mod.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is not a model (.FCStd, .step, .stp).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is not a study (.json) or a model (.FCStd, .step, .stp).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is not a study (.json) or a model. For points, use tolchart form.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is too large: the limit is {limit}. Check that it is the right file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} must end in .xyz, .csv or .ply.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} needs a column of at least two measured sizes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} was not made by tolchart install</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{pattern} no. {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{percent:.4g}%</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{pieces} simulated pieces, seed {seed}. Each cut varies {variation:g} times as widely as the fixed plan allows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{piece} has too few points on {face}. Measure it, or widen the reach.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{piece}, {cloud}: {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{piece}: point {row} of {cloud} is not a number. Remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{piece}: with no model, {cloud} must name its feature. Name one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{piece}: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{place} has a header but no cuts. Add a row for each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{place} has no measured value for this piece.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{place} has no rows under its header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{place} holds no measured values. Fill in Measured X, Y and Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{place} is empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{place} is not said to be in mm or in. Title the columns as in "Tolerance (mm)".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{place} states no unit. Put it in the titles, as in "Measured X (mm)".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{place}, column {letter} "{title}"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{place}, row {row}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{place}, row {row}: Columns {first} and {second} are both "{title}". Rename the one that is not to be read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{place}, worksheet "{name}"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{place}: It is not clear which column holds the sizes. Title just one "Measured".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{place}: No header row was found in the first {rows} rows. It needs these columns: {titles}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{place}: The column "{title}" is not understood. If it holds ± tolerances, call it "Tol ± (mm)" or "Tol ± (in)".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{place}: {problem} Name one of these serials: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{point} is not in {name}, on its axis. Move the pin there, such as to {centre}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{point} is over a hole in {name}. Move it onto that face's metal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{point} is {gap} off the surface of {name}. Move it onto that face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{point} is {gap} outside the outline of {name}. Move it onto that face.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{problem}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{process}, shift {shift:+.3g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{program} ended without an answer for {model}. Is it FreeCAD 0.20 or later?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{program} gave no answer in {n} s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{program} gave no answer, and status {status}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{question} The first row is "{row}". Choose the columns, counted from 1; on the command line, as in --columns {example}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{rank} (tie)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{reason} ({count} more)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{reason} Alternative: {features}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{setup} cuts {features}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{setup}: locators</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{setup}: machine accuracy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{setup}: machine precision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{setup}: pin clearance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{setup}: surface noise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{setup}: tool size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{size} {limits} from {start}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{start} to {end}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{start}-{end} is given as {nominal:.10g}, but the positions of its faces are {distance:.10g} apart. Correct the nominal or a position.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{state}: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{step} is also measured in row {row}. Keep one, or add a Serial column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{step} is measured twice. Remove one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{step}, measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{text} (inches)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{text} on {faces}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{title} (continued)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{title} ({number} of {count})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{title} ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{title} of {feature}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{title} of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{title}: {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{title}: {value} (95% interval {low} to {high})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{tolerance} to {datums}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{type}, assumed pin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{used} of {total} joints give mates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{value}, limit {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{view} has no {name} any more. Repair the dimension.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{view} is not drawn yet. Update its page.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{view}, scale {scale}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{way} face at {at}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{way} face tilted {angle}°</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{what} {name}: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{what}, {first} to {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{what}. It is left as it is: move it away first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{what}: there are {count:,}, and the limit is {most:,}. {fix}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{where}: {what}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>± after</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>± before</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>± from the machine table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>± from, to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>±{amount} {unit}; a value nearer than this to its limit is undecided</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>±{amount}; every ± is three standard deviations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ø{size} bore</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ø{size} hole</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ø{size} shaft</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>… See Notes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>→#n: the other end is in box #n</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>● marks the critical loop.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
