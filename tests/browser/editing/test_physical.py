from playwright.sync_api import expect


def test_the_plain_path_passes_over_the_optional_step(plain):
    plain.step("Volumes")
    plain.page.get_by_role("button", name="Next").click()
    plain.at("Check and submit")


def test_measurements_are_rounded_into_the_whole_line(plain):
    page = plain.keys("<Alt+i>").page
    for kind in ("", "map"):
        page.get_by_role("button", name="Add illustrations").click()
        plain.keys(kind)
    page.get_by_label("Height", exact=True).fill("20,4")
    page.get_by_label("Width", exact=True).fill("130 mm")
    page.get_by_label("Format", exact=True).fill("8vo")
    line = "[2], 40 pages : illustrations, maps ; 21 cm (8vo)"
    expect(page.locator("#line")).to_have_text(line)
    plain.shows("[2], 40 pages").saved().page.reload()
    expect(page.locator("#line")).to_have_text(line)
