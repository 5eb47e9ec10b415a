"""Files as people really save them, and files that are wrong."""

import codecs
import re
import shutil
import zipfile

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from components import Surface
from components.materials import DEFAULT_HUMAN, DEFAULT_WALL
from ecs_sim import SceneError, Simulation, read_scene
from ecs_sim.formats import text
from tests.support import CASES, contents, edit, public

PARAMETERS, MATERIALS = "Parameters.xml", "static/Materials.xml"
GEOMETRY, AGENTS, DYNAMICS = "static/Geometry.xml", "static/Agents.xml", "dynamic/AgentDynamics.xml"
FILES = [PARAMETERS, MATERIALS, GEOMETRY, AGENTS, DYNAMICS]


def essence(path):
    scene = read_scene(path)
    return scene.agents, scene.walls, scene.materials.laws.tolist(), scene.time_step, scene.substep


CLEAN = essence(CASES / "shoulder_graze")


def said(path):
    return "\n".join(f"{p.severity} {p}" for p in Simulation.load(path).problems)


def rewrite(path, pattern, replacement, count=0):
    changed, hits = re.subn(pattern, replacement, path.read_text(), count=count, flags=re.DOTALL)
    assert hits
    path.write_text(changed)


SAVINGS = {
    "utf-8 mark": lambda t: codecs.BOM_UTF8 + t.encode(),
    "utf-16 declared as utf-8": lambda t: t.encode("utf-16"),
    "utf-16 without a mark": lambda t: t.encode("utf-16-be"),
    "utf-8 declared as utf-16": lambda t: t.replace("utf-8", "utf-16").encode(),
    "code page": lambda t: (t.replace("utf-8", "cp1252") + "<!-- é€ -->").encode("cp1252"),
    "crlf": lambda t: t.replace("\n", "\r\n").encode(),
    "blank first line": lambda t: ("\n  " + t).encode(),
    "comments": lambda t: t.replace("/>", "/><!-- <Agent> --><?note x?>").encode(),
    "spaces": lambda t: re.sub(r'"([-\d.]+),([-\d.]+)"', r'" \1 , \2 "', t).encode(),
    "lower case": lambda t: t.lower().encode(),
    "namespace": lambda t: re.sub(r"<(\w+)>", r'<\1 xmlns="urn:x">', t, count=1).encode(),
    "doctype": lambda t: t.replace("?>", '?><!DOCTYPE x SYSTEM "absent.dtd">', 1).encode(),
    "extras": lambda t: (
        t.replace("<Agent ", '<Agent Height="1.8" ').replace("<Wall ", '<Wall Id="7" ').encode()
    ),
    "no shape ids": lambda t: re.sub(r'<Shape Id="\d"', "<Shape", t).encode(),
}


@pytest.mark.parametrize("saving", SAVINGS)
def test_a_file_as_people_save_it_reads_as_the_clean_one(scene, saving):
    for name in FILES:
        (scene / name).write_bytes(SAVINGS[saving]((scene / name).read_text()))
    assert essence(scene) == CLEAN
    assert read_scene(scene).problems == []


def flatten(scene):
    for name in FILES[1:]:
        shutil.move(scene / name, scene)


@pytest.mark.parametrize(
    "directories", ['Static="static" Dynamic="dynamic"', r'Static=".\static\" Dynamic=".\dynamic"']
)
def test_relative_directories(scene, directories):
    rewrite(scene / PARAMETERS, 'Static=".*?dynamic/"', lambda _: directories)
    assert (essence(scene / PARAMETERS), said(scene)) == (CLEAN, "")


@pytest.mark.parametrize("flat", [False, True])
@pytest.mark.parametrize("elsewhere", ["/no/such/place/", "C:\\Study\\"])
def test_directories_of_another_machine(scene, elsewhere, flat):
    edit(scene / PARAMETERS, "./", elsewhere, count=2)
    if flat:
        flatten(scene)
    assert essence(scene) == CLEAN
    assert re.search(
        r"notice .*Parameters.xml:3: the files are not in Static=.*; using", said(scene)
    )


def test_directories_resolve_against_parameters_before_the_working_directory(
    scene, tmp_path, monkeypatch
):
    monkeypatch.chdir(CASES / "queue_at_wall")
    assert essence(scene) == CLEAN
    shutil.rmtree(scene / "static"), shutil.rmtree(scene / "dynamic")
    assert len(read_scene(scene).agents) == 5
    assert "from the working directory" in said(scene)


@pytest.mark.parametrize("inner", ["", "my scène/"])
@pytest.mark.parametrize("flat", [False, True])
def test_zips(scene, tmp_path, inner, flat):
    if flat:
        flatten(scene)
    with zipfile.ZipFile(tmp_path / "download", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("__MACOSX/._x", "")
        for path, data in contents(scene).items():
            archive.writestr(inner + path.relative_to(scene).as_posix(), data)
    assert essence(tmp_path / "download") == CLEAN


def test_an_export_without_parameters_in_any_letter_case(scene):
    flatten(scene)
    (scene / PARAMETERS).unlink()
    (scene / "Agents.xml").rename(scene / "agents.XML")
    assert essence(scene) == CLEAN
    assert "no Parameters.xml; using a TimeStep of 0.1 s" in said(scene)


def test_dynamics_match_by_id_and_may_lack_the_drive(scene):
    for name in (AGENTS, DYNAMICS):
        edit(
            scene / name,
            '"0" Mass' if name == AGENTS else '"0">',
            '"Zoë" Mass' if name == AGENTS else '"Zoë">',
        )
    rewrite(scene / DYNAMICS, "(<Agent .*?</Agent>)(.*</Agent>)", r"\2\1")
    rewrite(scene / DYNAMICS, "<Dynamics.*?>", "", count=1)
    state = Simulation.load(scene).state
    assert state.ids == ("Zoë", "1")
    assert state.position.tolist() == [list(agent.position) for agent in CLEAN[0]]
    assert state.force.tolist() == [list(CLEAN[0][0].force), [0, 0]]
    assert "zero drive, for agent 1" in said(scene)


def test_a_poisson_ratio_in_place_of_the_shear_modulus(scene):
    rewrite(scene / MATERIALS, r'ShearModulus="[^"]*"', 'ShearModulus="0.3"')
    substance = read_scene(scene).materials.substances["human"]
    assert substance.shear == pytest.approx(substance.young / 2.6)
    assert re.search("warning .*Materials.xml:4: .*Poisson", said(scene))


def test_missing_contacts_and_materials_take_defaults(scene):
    rewrite(scene / MATERIALS, "<Binary>.*</Binary>", "")
    edit(scene / AGENTS, 'MaterialId="human"', 'MaterialId="humna"')
    edit(scene / GEOMETRY, 'MaterialId="concrete"', "")
    read = read_scene(scene)
    assert (read.agents[0].disks[0].material, read.walls[0].material) == (
        DEFAULT_HUMAN,
        DEFAULT_WALL,
    )
    assert read.materials.surface("human", "human") == Surface(700, 700, 0.4)
    for words in (
        "no <Contact> for 'human' and 'human'",
        "unknown MaterialId 'humna'",
        "no MaterialId",
    ):
        assert words in said(scene)


def test_the_examples_of_the_crowdmechanics_manual(tmp_path):
    manual = public("../specs/crowdmechanics-xml.md").read_text(encoding="utf-8")
    names = [
        "Parameters",
        "Materials",
        "Geometry",
        "Agents",
        "AgentDynamics",
        "Output",
        "AgentInteractions",
    ]
    for name, example in zip(names, re.findall("```xml\n(.*?)```", manual, re.DOTALL), strict=True):
        (tmp_path / f"{name}.xml").write_text(example)
    assert np.isfinite(Simulation.load(tmp_path).step().position).all()
    (tmp_path / "Output.xml").replace(tmp_path / "AgentDynamics.xml")
    fed_back = Simulation.load(tmp_path)
    assert (len(fed_back.state.ids), len(fed_back.scene.springs)) == (7, 9)


def test_a_misspelt_name_is_pointed_out(scene):
    edit(scene / AGENTS, "FloorDamping", "FlorDamping")
    edit(scene / GEOMETRY, "<Corner", "<Corer")
    assert "did you mean FloorDamping?" in said(scene)
    assert "Geometry.xml:5: <Corer> means nothing" in said(scene)


def test_dimensions_bound_nothing_and_walls_are_optional(scene):
    rewrite(scene / GEOMETRY, "<Wall.*</Wall>", "")
    rewrite(scene / DYNAMICS, 'Position="', 'Position="-10')
    assert Simulation.load(scene).step().position[:, 0].max() < -100
    assert said(scene) == ""


def test_deep_overlaps_are_named(scene):
    rewrite(scene / DYNAMICS, 'Position="[^"]*"', 'Position="0.05,1"')
    assert re.search(
        "warning .*agents 0 and 1, agent 0 and wall 0, agent 1 and wall 0", said(scene)
    )
    assert np.isfinite(Simulation.load(scene).step().position).all()


def interactions(scene, body):
    rewrite(scene / DYNAMICS, 'Position="[^"]*"', 'Position="0.139,1"', count=1)
    rewrite(scene / DYNAMICS, 'Theta="[^"]*"', 'Theta="3.14159265"', count=1)
    (scene / "dynamic/AgentInteractions.xml").write_text(f"<Interactions>\n{body}</Interactions>")


def test_interactions_may_omit_zeros_and_list_what_has_parted(scene):
    interactions(
        scene,
        '<Agent Id="0"><Agent Id="1"><Interaction ParentShape="0" ChildShape="4" Fn="4e-320,-0"/>'
        '</Agent><Wall ShapeId="2" WallId="0" CornerId="3"'
        ' TangentialRelativeDisplacement="-0,2e-5"/>'
        "</Agent>",
    )
    contacts = Simulation.load(scene).state.contacts
    assert contacts.displacement[contacts.shape == 2][0] == pytest.approx((0, 2e-5), abs=1e-15)


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ('<Agent Id="9"/>', "unknown agent '9'"),
        ('<Agent Id="0"><Wall ShapeId="7" WallId="0" CornerId="0"/></Agent>', "no shape '7'"),
        ('<Agent Id="0"><Wall ShapeId="0" WallId="0" CornerId="4"/></Agent>', "no face"),
        ('<Agent Id="0"><Wall ShapeId="0" WallId="-1" CornerId="0"/></Agent>', "whole number"),
        ('<Agent Id="0"><Agent Id="0"/></Agent>', "cannot touch itself"),
    ],
)
def test_wrong_interactions(scene, body, cause):
    interactions(scene, body)
    with pytest.raises(SceneError, match=f"AgentInteractions.xml:2: .*{cause}"):
        read_scene(scene)


WRONG = [
    (AGENTS, "</Agent>", "</Agnet>", AGENTS, 9, "malformed XML"),
    (AGENTS, "</Agents>", "", AGENTS, 18, "malformed XML"),
    (AGENTS, "^.*$", "", AGENTS, 1, "empty"),
    (AGENTS, "Agents>(.*)Agents>", r"People>\1People>", AGENTS, 2, "root element must be <Agents>"),
    (AGENTS, ' Mass="[^"]*"', "", AGENTS, 3, "lacks the attribute Mass"),
    (AGENTS, 'Mass="[^"]*"', 'Mass="heavy"', AGENTS, 3, 'Mass="heavy" in <Agent> is not a number'),
    (AGENTS, 'Mass="[^"]*"', 'Mass="7_5"', AGENTS, 3, "not a number"),
    (AGENTS, 'Mass="[^"]*"', 'Mass="75,5"', AGENTS, 3, "decimal point, not a comma"),
    (AGENTS, 'Mass="[^"]*"', 'Mass="0"', AGENTS, 3, "must be positive"),
    (AGENTS, 'Radius="', 'Radius="-', AGENTS, 4, "Radius=.* must be positive"),
    (AGENTS, 'FloorDamping="', 'FloorDamping="-', AGENTS, 3, "not negative"),
    (
        AGENTS,
        'Id="1" Mass',
        'Id="0" Mass',
        AGENTS,
        10,
        "duplicate agent '0', first given at line 3",
    ),
    (AGENTS, 'Shape Id="1"', 'Shape Id="0"', AGENTS, 5, "duplicate shape"),
    (AGENTS, "<Shape.*?</Agent>", "</Agent>", AGENTS, 3, "no <Shape>"),
    (DYNAMICS, 'Theta="[^"]*"', 'Theta="NaN"', DYNAMICS, 4, "must be finite"),
    (DYNAMICS, 'Fp="[^"]*"', 'Fp="1e999,0"', DYNAMICS, 5, "must be finite"),
    (DYNAMICS, 'Position="[^"]*"', 'Position="1,5,2,5"', DYNAMICS, 4, "two numbers"),
    (DYNAMICS, 'Position="[^"]*"', 'Position="1e9,0"', DYNAMICS, 4, "within"),
    (DYNAMICS, 'Id="1"', 'Id="7"', DYNAMICS, 7, "unknown agent '7'"),
    (DYNAMICS, 'Id="1"', 'Id="0"', DYNAMICS, 7, "duplicate agent"),
    (DYNAMICS, '<Agent Id="1".*</Agent>', "", AGENTS, 10, "'1' is missing from .*AgentDynamics"),
    (DYNAMICS, "<Kinematics.*?>", "", DYNAMICS, 3, "lacks <Kinematics>"),
    (DYNAMICS, "(<Dynamics.*?>)", r"\1\1", DYNAMICS, 5, "duplicate <Dynamics>"),
    (PARAMETERS, 'TimeStep="0.1"', 'TimeStep="0"', PARAMETERS, 4, "must be positive"),
    (PARAMETERS, '"1e-05"', '"-1e-05"', PARAMETERS, 4, "must be positive"),
    (PARAMETERS, '"1e-05"', '"0.05"', PARAMETERS, 4, r"too long to be stable.*use 0\.00"),
    (PARAMETERS, "<Times.*?>", "", PARAMETERS, 2, "lacks <Times>"),
    (
        MATERIALS,
        'ShearModulus="[^"]*"',
        'ShearModulus="100"',
        MATERIALS,
        4,
        "no positive stiffness",
    ),
    (MATERIALS, 'Id="human"', 'Id="concrete"', MATERIALS, 5, "duplicate material"),
    (MATERIALS, 'Id1="human"', 'Id1="concrete"', MATERIALS, 10, "contradicts the one at line 9"),
    (GEOMETRY, "(<Corner.*?>).*</Wall>", r"\1</Wall>", GEOMETRY, 4, "at least two"),
]


@pytest.mark.parametrize("command", ["run", "step"])
@pytest.mark.parametrize(
    ("file", "pattern", "new", "blamed", "line", "cause"), WRONG, ids=[w[-1] for w in WRONG]
)
def test_bad_input_gets_one_line_and_changes_no_file(
    cli, scene, command, file, pattern, new, blamed, line, cause
):
    rewrite(scene / file, pattern, new, count=1)
    before = contents(scene)
    if command == "run":
        status, out, err = cli(scene, "--headless", "--steps", 1, "--output", scene / "out")
    else:
        status, out, err = cli("step", *(scene / name for name in FILES))
    assert (status, out) == (2, "")
    assert re.fullmatch(f"error: {re.escape(str(scene / blamed))}:{line}: .*{cause}.*\n", err)
    assert contents(scene) == before
    assert not (scene / "out").exists()


def test_lines_are_right_far_down_a_file(scene):
    edit(
        scene / AGENTS,
        '<Agent Type="pedestrian" Id="1" Mass="',
        "\n" * 70000 + '<Agent Id="1" Mass="-',
    )
    with pytest.raises(SceneError, match=r"Agents\.xml:70010: Mass"):
        read_scene(scene)


def test_an_undeclared_code_page_is_named(scene):
    (scene / AGENTS).write_bytes((scene / AGENTS).read_bytes().replace(b"pedestrian", b"pi\xe9ton"))
    with pytest.raises(SceneError, match=r"Agents\.xml:3: byte 0xe9 is not valid utf-8"):
        read_scene(scene)


@pytest.mark.parametrize(
    "doctype",
    [
        '<!DOCTYPE Agents [<!ENTITY m SYSTEM "{secret}">]>',
        '<!DOCTYPE Agents [<!ENTITY m "7">]>',
        '<!DOCTYPE Agents SYSTEM "{dtd}">',
        '<!DOCTYPE Agents [<!ENTITY % p SYSTEM "{dtd}"> %p;]>',
    ],
)
@pytest.mark.parametrize("use", [('Mass="', 'Mass="&m;'), ("<Shape ", "&m;<Shape ")])
def test_entities_and_dtds_are_never_resolved(scene, tmp_path, doctype, use):
    secret, dtd = tmp_path / "secret.txt", tmp_path / "outside.dtd"
    secret.write_text("31337")
    dtd.write_text('<!ENTITY m "31337">')
    edit(
        scene / AGENTS,
        "<Agents>",
        doctype.format(secret=secret.as_uri(), dtd=dtd.as_uri()) + "<Agents>",
    )
    edit(scene / AGENTS, *use)
    with pytest.raises(SceneError, match=r"Agents\.xml:\d+: .*(?i:entit)") as refusal:
        read_scene(scene)
    assert "31337" not in str(refusal.value)


def test_a_file_past_the_limit_is_refused_even_when_zipped(scene, tmp_path, monkeypatch):
    monkeypatch.setattr(text, "MAX_FILE_BYTES", 2**20)
    edit(scene / AGENTS, "<Agents>", "<Agents>" + " " * 2**21)
    with pytest.raises(SceneError, match="larger than the limit of 1 MiB"):
        read_scene(shutil.make_archive(tmp_path / "packed", "zip", scene))


@given(st.sampled_from(FILES), st.floats(0, 1), st.integers(0, 12), st.binary(max_size=4))
def test_damage_anywhere_is_read_or_refused_but_never_crashes(
    tmp_path_factory, file, where, cut, junk
):
    scene = shutil.copytree(CASES / "shoulder_graze", tmp_path_factory.mktemp("damaged") / "s")
    data = (scene / file).read_bytes()
    at = int(where * len(data))
    (scene / file).write_bytes(data[:at] + junk + data[at + cut :])
    try:
        assert len(read_scene(scene).agents) == 2
    except SceneError as error:
        assert re.match(r".*\.xml:\d+: ", str(error))
