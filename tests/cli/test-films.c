/* Films from the real program: what they decode to, and what a failure leaves. */
#include <glib/gstdio.h>
#include <math.h>
#include <signal.h>
#include <string.h>

#include "program.h"
#include "text/phrase.h"

enum { WIDTH = 960, HEIGHT = 540, FRAME_BYTES = 3 * WIDTH * HEIGHT };

#define SCENE "export --motion 'alpha from 360 to 240' --size 960x540 "
#define SMALL "export --size 320x180 --seconds 2 "

static void run_quietly(const char *arguments)
{
    g_free(program_output(arguments));
}

/* As RGB, by what the file says of its own colours. */
static GBytes *decode(const char *file)
{
    g_free(output_of(phrase("ffmpeg -v error -y -i %s -vsync passthrough -pix_fmt rgb24 -sws_flags "
                            "accurate_rnd+full_chroma_int -f rawvideo decoded",
                            file)
                         .text));
    char *pixels;
    size_t size;
    g_assert_true(g_file_get_contents("decoded", &pixels, &size, NULL));
    return g_bytes_new_take(pixels, size);
}

static const guint8 *frame_of(GBytes *film, int frame)
{
    const guint8 *pixels = g_bytes_get_region(film, 1, (size_t)frame * FRAME_BYTES, FRAME_BYTES);
    g_assert_nonnull(pixels);
    return pixels;
}

/* The peak signal-to-noise ratio, in decibels. */
static double likeness(const guint8 *a, const guint8 *b)
{
    double squares = 0;
    for (int i = 0; i < FRAME_BYTES; i++)
        squares += (a[i] - b[i]) * (a[i] - b[i]);
    return 10 * log10(255.0 * 255 * FRAME_BYTES / squares);
}

/* The mean change of a channel where the still is a tint, flat for some pixels around. */
static double tint_shift(const guint8 *still, const guint8 *frame)
{
    enum { ROW = 3 * WIDTH, AROUND = 3 };
    double shift = 0;
    int count = 0;
    for (int at = AROUND * ROW; at < FRAME_BYTES - AROUND * ROW; at += 3) {
        const guint8 *pixel = still + at;
        bool flat = abs(pixel[0] - pixel[1]) > 10;
        for (ptrdiff_t i = -AROUND; flat && i <= AROUND; i++)
            flat = memcmp(pixel, pixel + 3 * i, 3) == 0 && memcmp(pixel, pixel + ROW * i, 3) == 0;
        for (int channel = 0; flat && channel < 3; channel++, count++)
            shift += abs(pixel[channel] - frame[at + channel]);
    }
    g_assert_cmpint(count, >, 1000);
    return shift / count;
}

static void check_against_stills(const char *file, const char *style, double least_likeness)
{
    run_quietly(phrase(SCENE "--seconds 1.1 --fps 10 --style %s --output %s", style, file).text);
    g_autoptr(GBytes) film = decode(file);
    g_assert_cmpuint(g_bytes_get_size(film), ==, (size_t)11 * FRAME_BYTES);
    for (int frame = 0; frame <= 10; frame += 5) {
        run_quietly(phrase(SCENE "--at %d/10 --style %s --output still.png", frame, style).text);
        g_autoptr(GBytes) still = decode("still.png");
        const guint8 *wanted = frame_of(still, 0);
        const guint8 *got = frame_of(film, frame);
        g_test_message("%s, frame %d: %.1f dB", file, frame, likeness(wanted, got));
        g_assert_cmpfloat(likeness(wanted, got), >, least_likeness);
        g_assert_cmpfloat(likeness(wanted, frame_of(film, abs(frame - 1))), <, 30);
        for (int channel = 0; channel < 3; channel++)
            g_assert_cmpint(abs(wanted[channel] - got[channel]), <=, 1);
        if (frame == 0)
            g_assert_cmpfloat(tint_shift(wanted, got), <, 1.5);
    }
}

static void test_mp4(void)
{
    if (!have_tool("ffmpeg"))
        return;
    check_against_stills("light.mp4", "light", 34);
    check_against_stills("dark.MP4", "dark", 34);
    g_autofree char *facts = output_of("ffprobe -v error -show_streams -show_format light.mp4");
    static const char *const wanted[] = {"codec_name=h264\n",      "pix_fmt=yuv420p\n",
                                         "color_space=bt709\n",    "color_primaries=bt709\n",
                                         "color_transfer=bt709\n", "color_range=tv\n",
                                         "avg_frame_rate=10/1\n",  "\nduration=1.100000\n"};
    for (size_t i = 0; i < G_N_ELEMENTS(wanted); i++)
        assert_contains(facts, wanted[i]);
    g_autofree char *boxes = output_of("grep -aoE 'moov|mdat' light.mp4 | head -2");
    g_assert_cmpstr(boxes, ==, "moov\nmdat\n");
}

static void test_webm(void)
{
    if (have_tool("ffmpeg"))
        check_against_stills("film.webm", "light", 34);
}

static void test_gif(void)
{
    if (!have_tool("ffmpeg"))
        return;
    check_against_stills("once.gif", "light", 45);
    g_autoptr(Run) once = run_shell("grep -ac NETSCAPE once.gif");
    g_assert_cmpstr(once->out, ==, "0\n");

    run_quietly(SCENE "--seconds 0.4 --loop --output loop.gif");
    g_autoptr(Run) repeats = run_shell("grep -ac NETSCAPE loop.gif");
    g_assert_cmpstr(repeats->out, ==, "1\n");
    g_autoptr(GBytes) loop = decode("loop.gif");
    g_assert_cmpuint(g_bytes_get_size(loop), ==, (size_t)10 * FRAME_BYTES);
    /* Nothing flickers: the way back has the very pixels of the way there. */
    for (int frame = 1; frame < 5; frame++)
        g_assert_cmpmem(frame_of(loop, frame), FRAME_BYTES, frame_of(loop, 10 - frame),
                        FRAME_BYTES);
}

static void test_sizes_and_names(void)
{
    if (!have_tool("ffmpeg"))
        return;
    g_autoptr(Run) run = program_run(
        "export --size 321x181 --motion 'n from 1 to 3' --output='-i $(touch x); a:b %d.mp4'");
    g_assert_cmpint(run->status, ==, 0);
    assert_contains(run->err, "322×182");
    g_assert_cmpint(count_files("."), ==, 1);
    g_assert_cmpint(g_rename("-i $(touch x); a:b %d.mp4", "plain.mp4"), ==, 0);
    g_autofree char *facts = output_of(
        "ffprobe -v error -show_entries stream=width,height,nb_frames -of csv=p=0 plain.mp4");
    /* Two steps take 2.4 seconds in the window. */
    g_assert_cmpstr(facts, ==, "322,182,72\n");
}

static void test_beamer(void)
{
    if (!have_tool("pdflatex") || !have_tool("pdftotext"))
        return;
    run_quietly(
        "export --method custom --motion 'L from 0.55 to 0.56' --frames 5 --output frames.pdf");
    g_autofree char *facts = output_of("pdfinfo frames.pdf | tr -s ' '");
    assert_contains(facts, "Pages: 5\n");
    g_autofree char *second = output_of("pdftotext -f 2 -l 2 frames.pdf -");
    assert_contains(second, "L = 0.5525");

    g_autofree char *log = output_of(
        "sed -n '/^```latex/,/^```$/{/^```/!p}' \"$G_TEST_SRCDIR/docs/sharing.md\" >talk.tex && "
        "pdflatex -halt-on-error talk >/dev/null && pdflatex -halt-on-error talk");
    assert_contains(log, "talk.pdf (1 page");
    assert_lacks(log, "Overfull");
    g_autofree char *used = output_of("tr -d '\\n' <talk.log");
    assert_contains(used, "frames.pdf, page 5");
    g_autofree char *shown = output_of("pdftotext talk.pdf -");
    assert_contains(shown, "L = 0.5500");
}

/* Where the method is out of reach, a warning comes; the panels' headings stay where they are. */
static void test_words(void)
{
    if (!have_tool("pdftotext"))
        return;
    write_file("talk.arcscope", "[Lecture]\nformat=1\n[Scene 1]\ncaption=Press Space\nsegments=1\n"
                                "method=rational\nalpha=90\nmotion=alpha from 90 to 360\n");
    run_quietly("export talk.arcscope --frames 2 --no-caption --output frames.pdf");
    g_autofree char *text = output_of("pdftotext frames.pdf -");
    assert_lacks(text, "Press Space");
    assert_contains(text, "out of reach");
    g_autofree char *places = output_of("pdftotext -bbox frames.pdf - | grep '>signed<' | uniq -c");
    g_assert_true(g_str_has_prefix(g_strchug(places), "2 "));
}

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {"--output a.mp4 --seconds 0", "from 0.1 to 120"},
        {"--output a.mp4 --seconds 1e9", "from 0.1 to 120"},
        {"--output a.mp4 --fps 61", "from 1 to 60"},
        {"--output a.gif --fps 60", "from 1 to 50"},
        {"--output a.pdf --frames 1", "from 2 to 1000"},
        {"--output a.mp4 --size 8000x4000", "too large for a film"},
        {"--output a.mp4 --frames 10", "--frames does not go with an MP4"},
        {"--output a.mp4 --motion 'n from 1 to 2' --at 1", "--at does not go with"},
        {"--output a.pdf --frames 10 --fps 5", "--fps does not go with a PDF of frames"},
        {"--output a.png --loop", "--loop does not go with a still figure"},
        {"--output a.png --frames 3", "--frames does not go with a still figure"},
        {"--output a.mp4 --segments 1", "use at least 2 segments"},
        {"--output a.mov", ".mp4, .webm or .gif"},
        {"--output a.mp4 --panel table", "Nothing would move"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_program_fails(phrase("export %s", cases[i][0]).text, 2, cases[i][1]);
    assert_program_fails("export --output absent/a.mp4", 1, "absent/a.mp4");
    g_assert_cmpint(count_files("."), ==, 0);
}

/* Runs the program with a stand-in for ffmpeg, which has only these encoders, and which runs these
 * commands when it is asked to encode. The status is the last line of the output. */
static Run *run_with_stand_in(const char *encoders, const char *commands)
{
    g_mkdir("bin", 0700);
    g_autofree char *script =
        g_strdup_printf("#!/bin/sh\ncase $* in *-encoders) echo ' V..... %s a codec'; exit;; esac\n"
                        "echo $$ >pid\n%s\n",
                        encoders, commands);
    write_file("bin/ffmpeg", script);
    g_chmod("bin/ffmpeg", 0700);
    write_file("film.mp4", "old");
    Run *run = run_shell("mkdir -p tmp; env --default-signal PATH=\"$PWD/bin:$PATH\" TMPDIR=tmp "
                         "\"$ARCSCOPE\" " SMALL "--output film.mp4; echo $?");
    g_autofree char *kept = read_file("film.mp4");
    g_assert_cmpstr(kept, ==, "old");
    g_assert_cmpint(count_files("tmp"), ==, 0);
    g_autofree char *names = output_of("ls -A");
    assert_lacks(names, ".arcscope");
    return run;
}

static void assert_stand_in_is_gone(void)
{
    g_autofree char *pid = read_file("pid");
    g_assert_cmpint(kill((pid_t)g_ascii_strtoll(pid, NULL, 10), 0), ==, -1);
}

static void test_without_ffmpeg(void)
{
    g_autoptr(Run) run = run_shell("PATH=/absent \"$ARCSCOPE\" " SMALL "--output film.mp4");
    g_assert_cmpint(run->status, ==, 1);
    assert_contains(run->err, "MP4 needs ffmpeg");
    assert_contains(run->err, "PDF");
    g_free(output_of("PATH=/absent \"$ARCSCOPE\" export --frames 2 --output film.pdf"));

    g_autoptr(Run) partly = run_with_stand_in("libx264rgb libvpx-vp9 gif", "");
    g_assert_cmpstr(partly->out, ==, "1\n");
    assert_contains(partly->err, "no H.264 encoder");
    assert_contains(partly->err, "WebM, GIF, a PDF");
    g_assert_false(g_file_test("pid", G_FILE_TEST_EXISTS));
}

static void test_ffmpeg_fails(void)
{
    static const char *const cases[][2] = {
        {"echo 'Bad luck' >&2; echo 'So it ends' >&2; exit 1", "ffmpeg failed: Bad luck\n"},
        {"cat >/dev/null; exit 3", "status 3"},
        {"exit 0", "status 0"},
        {"cat >/dev/null", "wrote nothing"},
        {"kill -KILL $$", "ffmpeg failed: Killed"},
        {"yes Complaint | head -100000 >&2; exit 1", "ffmpeg failed: Complaint"},
        {"echo 'frame(): No space left on device' >&2; exit 1", "folder tmp: No space left"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Run) run = run_with_stand_in("libx264", cases[i][0]);
        g_assert_cmpstr(run->out, ==, "1\n");
        assert_contains(run->err, cases[i][1]);
        assert_stand_in_is_gone();
    }
}

/* The stand-in neither reads nor ends by itself. */
static void test_signals(void)
{
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < G_N_ELEMENTS(signals); i++) {
        g_autoptr(Run) run =
            run_with_stand_in("libx264", phrase("kill -%d $PPID; exec sleep 1d", signals[i]).text);
        g_assert_cmpstr(run->out, ==, phrase("%d\n", 128 + signals[i]).text);
        assert_stand_in_is_gone();
    }
}

static void test_full_disk(void)
{
    if (!have_tool("ffmpeg"))
        return;
    static const char *const outputs[] = {SMALL "--output film.mp4", SMALL "--output film.webm",
                                          SMALL "--output film.gif",
                                          "export --frames 9 --output film.pdf"};
    for (size_t i = 0; i < G_N_ELEMENTS(outputs); i++) {
        const char *name = strrchr(outputs[i], ' ') + 1;
        write_file(name, "old");
        g_autoptr(Run) run = run_shell("ulimit -f 8; \"$ARCSCOPE\" %s", outputs[i]);
        g_assert_cmpint(run->status, ==, 1);
        assert_contains(run->err, "File too large");
        g_autofree char *kept = read_file(name);
        g_assert_cmpstr(kept, ==, "old");
    }
    g_assert_cmpint(count_files("."), ==, G_N_ELEMENTS(outputs));
    g_free(output_of("ln -s /dev/full full.mp4"));
    assert_program_fails(SMALL "--output full.mp4", 1, "Cannot write full.mp4: No space left");
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    add_test_in_folder("/films/mp4", test_mp4);
    add_test_in_folder("/films/webm", test_webm);
    add_test_in_folder("/films/gif", test_gif);
    add_test_in_folder("/films/sizes-and-names", test_sizes_and_names);
    add_test_in_folder("/films/beamer", test_beamer);
    add_test_in_folder("/films/words", test_words);
    add_test_in_folder("/films/refusals", test_refusals);
    add_test_in_folder("/films/without-ffmpeg", test_without_ffmpeg);
    add_test_in_folder("/films/ffmpeg-fails", test_ffmpeg_fails);
    add_test_in_folder("/films/signals", test_signals);
    add_test_in_folder("/films/full-disk", test_full_disk);
    return g_test_run();
}
