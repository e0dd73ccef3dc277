/* Saving keeps what a person wrote and Arcscope does not use. */
#include <string.h>

#include "lecture/lecture-read.h"
#include "lecture/lecture-write.h"
#include "support.h"

#define HEAD "[Lecture]\nformat=1\n"
#define SLIDERS "method=equioscillating\nalpha=360\nsegments=4\n"

#define PREFACE                                                                                    \
    "# Week 3\n\n; draft\n[Lecture] # head\nformat=1 # keep\nauthor=Me\ntitle=No. #1\nroom=B\n"
#define FIRST(number)                                                                              \
    "\n# Part one\n\n# Go slowly\n[Scene " number "] ; opening\n# too long?\ntitle=A\n"            \
    "method=scaled # Theorem 2\nminutes=5\n# half\nalpha=180\nsegments=1\n# gain=500\n"
#define SECOND(number) "\n# Ask first\n[Scene " number "]\n" SLIDERS "Colour=red # later\n"
#define EXTRA "\n# Not for the hall\n[Homework] # due Friday\nalpha=many\n# more\n"

static Lecture *parsed(const char *text)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_autoptr(GError) error = NULL;
    Lecture *lecture = lecture_parse(bytes, "talk", NULL, &error);
    g_assert_no_error(error);
    return lecture;
}

static void assert_saves(const Lecture *lecture, const char *expected)
{
    g_autofree char *text = lecture_serialise(lecture);
    g_assert_cmpstr(text, ==, expected);
    g_autoptr(Lecture) again = parsed(text);
    g_autofree char *second = lecture_serialise(again);
    g_assert_cmpstr(second, ==, expected);
}

static void assert_becomes(const char *text, const char *expected)
{
    g_autoptr(Lecture) lecture = parsed(text);
    assert_saves(lecture, expected);
}

static void test_unchanged(void)
{
    assert_becomes(PREFACE FIRST("1") SECOND("2") EXTRA, PREFACE FIRST("1") SECOND("2") EXTRA);
}

static void test_follow_their_scene(void)
{
    Lecture *original = parsed(PREFACE FIRST("1") EXTRA SECOND("2"));
    g_autoptr(Lecture) lecture = lecture_copy(original);
    lecture_free(original);
    lecture_move(lecture, 0, 1);
    assert_saves(lecture, PREFACE SECOND("1") FIRST("2") EXTRA);

    const Scene scene = scene_default();
    lecture_remove(lecture, 0);
    lecture_insert(lecture, 0, "", "", &scene);
    assert_saves(lecture, PREFACE "\n[Scene 1]\n" SLIDERS FIRST("2") EXTRA);
    assert_becomes(PREFACE FIRST("7") SECOND("3"), PREFACE SECOND("1") FIRST("2"));
}

/* A key with a note is written even at its default, and that must not change the scene. */
static void test_outlive_edits(void)
{
    g_autoptr(Lecture) lecture = parsed("[Scene]\n# name\ntitle=A\ntolerance=0.1 # mm\n");
    Slide *slide = lecture_slide(lecture, 0);
    slide->title[0] = '\0';
    slide->scene = scene_default();
    assert_saves(lecture,
                 HEAD "\n[Scene 1]\n# name\ntitle=\n" SLIDERS "tolerance=0.001 # mm\nfewest=no\n");
}

static void test_odd_places(void)
{
    assert_becomes("# top\r\n[scene]\r\n\r\n# last\r\n",
                   "# top\n" HEAD "\n[Scene 1]\n" SLIDERS "# last\n");
    assert_becomes("[Scene]\nx = 1\n# next\n[Scene]\n",
                   HEAD "\n[Scene 1]\n" SLIDERS "x=1\n\n# next\n[Scene 2]\n" SLIDERS);
    assert_becomes("[Scene]\ngain=2 # was\n# now\ngain=3\n",
                   HEAD "\n[Scene 1]\n" SLIDERS "# gain=2 # was\n# now\ngain=3\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/notes/unchanged", test_unchanged);
    g_test_add_func("/notes/follow-their-scene", test_follow_their_scene);
    g_test_add_func("/notes/outlive-edits", test_outlive_edits);
    g_test_add_func("/notes/odd-places", test_odd_places);
    return g_test_run();
}
