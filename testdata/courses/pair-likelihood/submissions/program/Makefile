likelihood: likelihood.c
	$(CC) -O2 -Wall -Wextra -o $@ $< -lm
