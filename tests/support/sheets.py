"""A sheet's checks by id."""


def checks(sheet):
    return {found.id: found for found in sheet.checks}


def check(sheet, id):
    return checks(sheet)[id]


def status(sheet, id):
    return check(sheet, id).status


def use(sheet, id):
    return check(sheet, id).utilisation


def uses(sheet):
    return {found.id: found.utilisation for found in sheet.checks}
