// Fills in Moodle's own forms, without running their pages, so every other field keeps its default.
import assert from "node:assert/strict";

export class MoodleUser {
  constructor(page, address) {
    Object.assign(this, { page, address });
  }

  async logIn(username, password) {
    await this.page.goto(`${this.address}/pix/moodlelogo.png`);
    const { html } = await this.submit("/login/index.php", { username, password });
    this.sesskey = /"sesskey":"(\w+)"/.exec(html)[1];
    assert.match(html, /logout\.php/, `${username} could not log in`);
    return this;
  }

  async get(path) {
    return (await this.page.request.get(this.address + path)).text();
  }

  /** The text and attributes of what matches the selector, with the cells of a table's row. */
  find(html, selector) {
    return this.page.evaluate(
      ([html, selector]) =>
        [...new DOMParser().parseFromString(html, "text/html").querySelectorAll(selector)].map(
          (node) => ({
            ...Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value])),
            text: node.textContent.trim(),
            cells: [...(node.cells ?? [])].map((cell) => cell.textContent.trim()),
          }),
        ),
      [html, selector],
    );
  }

  /** Sends the page's form that has the first of these fields. A field's value may be a file. */
  async submit(path, fields) {
    const page = await this.get(path);
    const { action, values } = await this.page.evaluate(
      ([html, name]) => {
        const { form } = new DOMParser()
          .parseFromString(html, "text/html")
          .querySelector(`form [name="${name}"]`);
        return {
          action: form.getAttribute("action"),
          values: Object.fromEntries(new FormData(form)),
        };
      },
      [page, Object.keys(fields)[0]],
    );
    for (const [name, value] of Object.entries(fields)) {
      if (!value.buffer) values[name] = value;
      else {
        const repo_id = /"id":"(\d+)"[^{}]*"type":"upload"/.exec(page)[1];
        const multipart = {
          repo_upload_file: value,
          repo_id,
          itemid: values[name],
          savepath: "/",
          sesskey: this.sesskey,
        };
        const stored = await this.page.request.post(
          `${this.address}/repository/repository_ajax.php?action=upload`,
          { multipart },
        );
        assert.equal((await stored.json()).error, undefined);
      }
    }
    const response = await this.page.request.post(new URL(action, this.address + path).href, {
      form: values,
    });
    const html = await response.text();
    const errors = await this.find(html, ".invalid-feedback, .errormessage, .alert-danger");
    assert.deepEqual(errors.map(({ text }) => text).filter(Boolean), [], path);
    return { html, id: new URL(response.url()).searchParams.get("id") };
  }

  async call(methodname, args) {
    const url = `${this.address}/lib/ajax/service.php?sesskey=${this.sesskey}`;
    const [reply] = await (
      await this.page.request.post(url, { data: [{ index: 0, methodname, args }] })
    ).json();
    assert.equal(reply.exception, undefined);
    return reply.data;
  }

  /** As an administrator. Returns the new course's id. */
  async makeCourse(name, password, roles) {
    const { id } = await this.submit("/course/edit.php?category=1", {
      fullname: name,
      shortname: name,
      saveanddisplay: 1,
    });
    const enrolid = /enrol\/manual\/manage\.php\?enrolid=(\d+)/.exec(
      await this.get(`/enrol/instances.php?id=${id}`),
    )[1];
    for (const [firstname, role] of Object.entries(roles)) {
      const username = `${firstname}-${name}`;
      const person = {
        username,
        newpassword: password,
        firstname,
        lastname: name,
        email: `${username}@example.org`,
      };
      await this.submit("/user/editadvanced.php?id=-1", person);
      const search = {
        courseid: id,
        enrolid,
        search: username,
        searchanywhere: true,
        page: 0,
        perpage: 1,
      };
      const [user] = await this.call("core_enrol_get_potential_users", search);
      const query = new URLSearchParams({
        id,
        action: "enrol",
        enrolid,
        userid: user.id,
        roletoassign: role,
        sesskey: this.sesskey,
      });
      assert.match(await this.get(`/enrol/manual/ajax.php?${query}`), /"success":true/);
    }
    return id;
  }
}
