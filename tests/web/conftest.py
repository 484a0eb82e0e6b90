import pytest
from django.test import Client
from django.urls import reverse
from rest_framework.test import APIClient

from apps.accounts.models import ApiToken, Office, User
from apps.checktypes.registry import check_types
from apps.jobs.tickets import run_next
from apps.positions.sample import add_sample_project
from apps.positions.services import add_example
from apps.projects.models import Project

PASSWORD = "holzbau-statik"


def member(office, role, email=None):
    user = User(email=email or f"{role}@example.org", office=office, role=role)
    user.set_password(PASSWORD)
    user.save()
    return user


def browser_of(user):
    client = Client()
    if user:
        client.force_login(user, "django.contrib.auth.backends.ModelBackend")
    return client


def api_of(user):
    client = APIClient()
    if user:
        client.credentials(HTTP_AUTHORIZATION=f"Bearer {ApiToken.issue(user, 'test')}")
    return client


@pytest.fixture
def owner(db):
    return member(Office.objects.create(name="Büro A"), "owner")


@pytest.fixture
def browser(owner):
    return browser_of(owner)


@pytest.fixture
def api(owner):
    return api_of(owner)


@pytest.fixture
def project(owner):
    return Project.objects.create(office=owner.office, name="Halle")


@pytest.fixture
def add(project):
    def add(check_type="timber.member", chapter=None):
        return add_example(project, check_types()[check_type], chapter)

    return add


class House:
    """The sample project over the API, with its positions by their first numbers."""

    def __init__(self, api, project):
        self.api, self.project, self.url = api, project, f"/api/v1/projects/{project.id}/"
        self.positions = {each.number: each for each in project.positions.all()}

    def url_of(self, number):
        return f"{self.url}positions/{self.positions[number].id}/"

    def page_of(self, number, name="position"):
        return reverse(name, args=[self.project.id, self.positions[number].id])

    def get(self, number):
        return self.api.get(self.url_of(number)).json()

    def change(self, number, **inputs):
        return self.api.patch(self.url_of(number), {"inputs": self.get(number)["inputs"] | inputs})


@pytest.fixture
def house(owner, api):
    return House(api, add_sample_project(owner))


@pytest.fixture
def run_jobs(project):
    """A test's transaction never commits, so jobs wait until this is called."""

    def run():
        while run_next():
            pass

    return run
