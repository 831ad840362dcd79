def test_sign_in(page, sign_in, cataloger):
    sign_in(page, cataloger)
    assert page.url.endswith("/drafts/")
