import { Driver, expect, test } from "./driver";

test("a link and a reload both keep the whole state", async ({ driver, page, browser }) => {
  await driver.open("pair=2,9");
  await driver.click([40, 60]);
  await driver.type("ε", "0.4");
  await driver.stage("Windows");
  for (const name of ["Next direction", "Step back", "Widen", "Labels", "Zoom in"])
    await driver.press(name);
  const [picture, place] = [await driver.pixels(), await driver.place.innerText()];
  await page.reload();
  expect(await driver.pixels()).toEqual(picture);
  await expect(driver.place).toHaveText(place);

  await expect(page).toHaveURL(/pair=2,9.*camera=/);
  const other = new Driver(await browser.newPage());
  await other.page.goto(page.url());
  expect(await other.pixels()).toEqual(picture);
  await other.page.close();
});

test("a damaged link gets a message, and the work stays", async ({ driver, page }) => {
  await driver.open();
  await driver.click([40, 60]);
  await expect(page).not.toHaveURL(/example/);
  const damaged = page.url().slice(0, -12);
  await page.goto(damaged);
  await expect(page.getByRole("alert")).toContainText("cut short or damaged");
  await driver.expectCount(16);

  await page.goto("about:blank");
  await page.goto(damaged);
  await expect(page.getByRole("alert")).toContainText("cut short or damaged");
  await driver.expectCount(16);
});

test("a set too large for a link survives a reload, and travels as a scene file", async ({
  driver,
  page,
}) => {
  await driver.open("stage=points&method=mst");
  await driver.preset("Uniform", 1500);
  await driver.stage("Tree");
  await page.reload();
  await driver.expectCount(1500);
  const picture = await driver.pixels();
  await expect(await driver.panel("Export")).toContainText("too many for a link");
  const { name, bytes } = await driver.download(driver.button("Save scene file"));
  await driver.open();
  await driver.drop(name, String(bytes));
  await driver.expectStage("Tree");
  expect(await driver.pixels()).toEqual(picture);
});

test("the embed code shows one step in a frame", async ({ driver, page, baseURL }) => {
  await driver.open("stage=tree&step=4");
  const code = await (
    await driver.panel("Export")
  )
    .getByRole("textbox", { name: "Embed code" })
    .inputValue();
  await page.route(`${baseURL}course`, (route) =>
    route.fulfill({ contentType: "text/html", body: code }),
  );
  await page.goto("course");
  const frame = page.frameLocator("iframe");
  await expect(frame.locator(".place")).toHaveText(/^5 of/);
  await expect(frame.getByRole("banner")).toHaveCount(0);
  await frame.getByRole("button", { name: "Step forward" }).click();
  await expect(frame.getByRole("link", { name: "Open in the full page" })).toHaveAttribute(
    "href",
    /stage=tree&step=5&points/,
  );
});
